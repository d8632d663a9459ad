#pragma once

#include <functional>

namespace wideberth::python {

using Poll = std::function<bool()>;

/// Call it once, with the GIL.
void note_main_thread();

/// Runs `work` without the GIL. On the main thread, Ctrl-C turns its poll true, and what Python's
/// own handler then raises is thrown from here.
void interruptibly(const std::function<void(const Poll&)>& work);

}  // namespace wideberth::python

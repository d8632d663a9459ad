#pragma once

namespace wideberth::cli {

/// The whole command. Returns the exit status. It leaves the network in memory, as freeing a large
/// one takes long and the process is about to end.
int run(int argc, const char* const* argv);

}  // namespace wideberth::cli

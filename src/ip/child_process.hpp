#pragma once

#include <functional>
#include <span>
#include <vector>

#include "model/deadline.hpp"

namespace wideberth {

using SendNumbers = std::function<void(std::span<const double>)>;

/// Runs `work` in a silenced copy of this process, and hands each list of numbers that it sends to
/// `receive`. Returns when the work is done, or kills it at the deadline, whatever it is doing.
/// Throws `std::runtime_error` if it dies.
void run_in_child(const std::function<void(const SendNumbers&)>& work, const SendNumbers& receive,
                  const Deadline& deadline);

}  // namespace wideberth

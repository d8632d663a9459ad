#pragma once

#include <string>
#include <vector>

namespace wideberth {

/// Prints the processor time of one call of `solve` for every two nodes of a prepared network, and
/// the sum of the costs.
void probe_calls(const std::vector<std::string>& words);

}  // namespace wideberth

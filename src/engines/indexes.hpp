#pragma once

#include "engines/solver.hpp"

namespace wideberth {

/// Each would be built when first needed, but on a large network that takes seconds, in which the
/// other threads would wait and the deadline go unseen. Returns whether there is time left.
bool build_indexes(const CheckedProblem& problem, Run& run);

}  // namespace wideberth

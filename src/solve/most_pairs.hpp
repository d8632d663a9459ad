#pragma once

#include "model/checked_problem.hpp"
#include "model/outcome.hpp"
#include "solve/run.hpp"

namespace wideberth {

/// As many pairs as can be, and then the least cost.
Outcome route_most_pairs(const CheckedProblem& problem, Run& run);

/// Some pairs that fit together, as many as this much work finds.
std::vector<int> fitting_pairs(const CheckedProblem& problem, Run& run, Work budget);

}  // namespace wideberth

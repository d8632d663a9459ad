#pragma once

#include "model/checked_problem.hpp"
#include "model/outcome.hpp"
#include "wideberth/result.hpp"

namespace wideberth {

/// The result of an outcome, whose routes have passed the verifier. It has no reason yet.
Result conclude(const CheckedProblem& problem, const Outcome& outcome);

}  // namespace wideberth

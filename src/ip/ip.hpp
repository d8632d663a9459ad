#pragma once

#include "model/checked_problem.hpp"
#include "model/deadline.hpp"
#include "model/outcome.hpp"

namespace wideberth {

/// Solves the paper's program (I) with CBC, or under `MostPairs` program (II) and then the least
/// cost for that many pairs. Throws `InputError` under `Widest`, and if the program would have more
/// than 3,000,000 rows or columns.
[[nodiscard]] Outcome solve_by_ip(const CheckedProblem& problem, const Deadline& deadline);

}  // namespace wideberth

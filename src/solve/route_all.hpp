#pragma once

#include <vector>

#include "model/checked_problem.hpp"
#include "model/outcome.hpp"
#include "solve/run.hpp"

namespace wideberth {

/// How far to go with one of the solves behind an answer.
struct Errand {
  Work budget = unlimited_work;
  /// `Infeasible` then means that no solution costs less than this.
  double cutoff = infinity;
  /// A solution to start from, if one is known.
  std::vector<Route> start;
  /// Whether this is the answer itself, so that its progress is reported and the gap applies.
  bool is_final = false;
};

/// Routes all pairs under `Shortest` or `Any`, with the heuristic, the exact search or both in
/// turn. With `Infeasible`, `impossible` names the pairs that ran into trouble, but the terminals
/// of others may be part of it.
Outcome route_all(const CheckedProblem& problem, Run& run, const Errand& errand);

}  // namespace wideberth

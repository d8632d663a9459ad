#pragma once

#include "model/checked_problem.hpp"
#include "model/deadline.hpp"
#include "model/outcome.hpp"

namespace wideberth {

/// The polynomial algorithm of Ishihara and Kobayashi, "Routing algorithms under mutual
/// interference constraints" (2015), which extends Schrijver's for disjoint paths in a planar
/// digraph (1994). docs/paper.md maps the paper to this folder.
///
/// It decides whether all pairs fit, so routes are `Optimal` under `Objective::Any` and `Feasible`
/// under `Objective::Shortest`. Throws `InputError` for what it does not cover.
[[nodiscard]] Outcome solve_by_schrijver(const CheckedProblem& problem, const Deadline& deadline);

}  // namespace wideberth

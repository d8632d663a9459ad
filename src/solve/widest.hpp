#pragma once

#include <optional>
#include <vector>

#include "model/checked_problem.hpp"
#include "model/outcome.hpp"
#include "solve/run.hpp"

namespace wideberth {

/// The least distance that valid routes keep: infinite if nothing is measured between them.
double width_of(const CheckedProblem& problem, const std::vector<Route>& routes);

struct Widening {
  /// `Optimal` if no routes are wider than these, whatever they cost.
  Outcome outcome;
  double width = 0;
};

/// The widest routes that this much work finds. They cannot keep the separation `impossible`.
Widening widen(const CheckedProblem& problem, Run& run, Work budget, double impossible = infinity);

/// The widest routes, and of those the cheapest.
Outcome route_widest(const CheckedProblem& problem, Run& run);

}  // namespace wideberth

#include "engines/portfolio/portfolio.hpp"

#include <tuple>

#include "engines/indexes.hpp"
#include "engines/portfolio/leaving_out.hpp"
#include "engines/portfolio/schedule.hpp"
#include "engines/portfolio/sorted_problem.hpp"
#include "network/prepared_network.hpp"

namespace wideberth {
namespace {

/// Returns whether it was done in time.
bool sort_network(const CheckedProblem& problem, const Deadline& deadline) {
  try {
    std::ignore = prepared(problem.network()).sorted(&deadline);
  } catch (const Interrupted&) {
    return false;
  }
  return !deadline.expired();
}

}  // namespace

Abilities Portfolio::abilities() const {
  using enum Ability;
  Abilities able{Shortest,       Any,          MostPairs, Widest,     LeastOverlap,
                 DifferentSites, NodeDistance, Groups,    Avoid,      Barred,
                 KeepOut,        RiskZones,    MaxLength, ShareNodes, MainFirst};
  if (aim_.proves) able.insert(Proofs);
  return able;
}

Outcome Portfolio::solve(const CheckedProblem& problem, const Request& request, Run& run) {
  const auto route = [&](const CheckedProblem& carried, const Request& asked) -> Outcome {
    if (!build_indexes(carried, run)) return {};
    if (carried.problem().objective != Objective::MostPairs)
      return route_all(carried, asked, run, aim_);
    return leave_out_fewest(carried, asked, run, *this, aim_.proves);
  };
  if (!SortedProblem::is_worthwhile(problem)) return route(problem, request);
  if (!sort_network(problem, run.deadline)) return {};
  const SortedProblem sorted(problem);
  return sorted.restore(route(sorted.problem(), sorted.carry_over(request)));
}

}  // namespace wideberth

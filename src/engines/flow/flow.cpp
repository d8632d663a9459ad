#include "engines/flow/flow.hpp"

#include "engines/flow/steps.hpp"
#include "engines/indexes.hpp"
#include "engines/subsets.hpp"

namespace wideberth {
namespace {

Outcome route_alone(const RoutingModel& model, const Request& request, Run& run) {
  PathFinder finder(model, &run.deadline);
  try {
    const Walk walk = finder.find(
        0, [](Element) { return 0.0; }, request.cutoff);
    run.work += finder.work();
    if (walk.empty()) return {Status::Infeasible, {}, 0, {0}};
    return {Status::Optimal, {model.route(0, walk)}, model.cost(walk)};
  } catch (const Interrupted&) {
    return {};
  }
}

}  // namespace

FlowSolver::FlowSolver(bool persists)
    : persists_(persists), memory_(std::make_shared<flow::Memory>()) {}

void FlowSolver::forget() { *memory_ = {}; }

Abilities FlowSolver::abilities() const {
  using enum Ability;
  return {Shortest, Any,    Widest,  LeastOverlap, Proofs,    Groups,
          Avoid,    Barred, KeepOut, RiskZones,    MaxLength, ShareNodes};
}

Outcome FlowSolver::solve(const CheckedProblem& problem, const Request& request, Run& run) {
  if (!build_indexes(problem, run)) return {};
  const RoutingModel model(problem);
  run.work += 100 + model.element_count() / 8;
  if (problem.pair_count() > 1) return solve(model, all_pairs(problem), request, run);
  return route_alone(model, request, run);
}

Outcome FlowSolver::solve(const RoutingModel& model, const std::vector<int>& pairs,
                          const Request& request, Run& run) {
  constexpr int most_branches = 200;
  const bool takes_any = model.problem().problem().objective == Objective::Any;
  flow::Limits limits{request.budget, request.cutoff,
                      takes_any          ? 1
                      : request.is_final ? run.options.gap
                                         : 0,
                      persists_ ? std::numeric_limits<int>::max() : most_branches};
  if (request.is_final) limits.report = run.options.on_progress;
  flow::Trip trip(model, pairs);
  Watch watch(run.deadline);
  flow::Standing standing(trip, limits, request.start, watch);
  try {
    watch.check();
    flow::route_trip(trip, limits.most_branches, *memory_, standing, watch);
  } catch (const Interrupted&) {
    // The routes and the bound so far stand.
  }
  Outcome outcome = standing.outcome();
  memory_->keep_ring(trip, outcome.ring);
  run.work += watch.spent();
  return outcome;
}

}  // namespace wideberth

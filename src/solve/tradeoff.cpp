#include <utility>

#include "solve/conclude.hpp"
#include "solve/route_all.hpp"
#include "wideberth/error.hpp"
#include "wideberth/solve.hpp"

namespace wideberth {

// The cheapest routes at one separation stay the cheapest up to the distance that they really keep,
// so the next question is asked there.
Tradeoff tradeoff(const Network& network, const Problem& problem, const Options& options) {
  if (options.engine != Engine::Auto && options.engine != Engine::Search) {
    throw InputError("every step of a trade-off is proved, which needs --engine auto or search");
  }
  Run run(options);
  Problem widest = problem;
  widest.objective = Objective::Widest;
  const CheckedProblem shortest =
      CheckedProblem(network, std::move(widest)).with_objective(Objective::Shortest);

  Tradeoff stairs;
  for (std::optional<double> separation;;) {
    const CheckedProblem step = shortest.with_separation(separation);
    Result result = conclude(step, route_all(step, run, {}));
    if (result.status != Status::Optimal) {
      stairs.complete = result.status == Status::Infeasible;
      return stairs;
    }
    const double cost = result.cost.value_or(0);
    run.report({cost, cost, step.pair_count()});
    if (stairs.steps.empty() || cost * (1 - 2e-9) > stairs.steps.back().result.cost) {
      stairs.steps.push_back({separation});
    }
    const std::optional<Approach> closest = result.closest;
    stairs.steps.back().result = std::move(result);
    stairs.complete = !closest;
    if (!closest) return stairs;
    separation = closest->distance;
  }
}

}  // namespace wideberth

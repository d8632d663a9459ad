#include "engines/heuristic/shoving.hpp"

#include <gtest/gtest.h>

#include "engines/heuristic/packing.hpp"
#include "routing/lone_routes.hpp"
#include "support/case_count.hpp"
#include "verify/audit.hpp"
#include "wideberth/generate.hpp"

namespace wideberth::testing {
namespace {

TEST(Shoving, FitsMoreValidRoutesThanPackingDoesWithTheSameWork) {
  int shoved = 0;
  int packed = 0;
  for (std::uint64_t seed = 1; seed <= case_count(3); ++seed) {
    Instance instance = generate({.nodes = 1500, .pairs = 20, .seed = seed});
    instance.problem.objective = Objective::MostPairs;
    const RoutingModel model(CheckedProblem(instance.network, instance.problem));
    Workers workers(1);
    const Deadline never = Deadline::never();
    Router router(model, workers, never);
    const wideberth::Layout lone =
        lay_all(router, route_each_alone(router).value_or(std::vector<Walk>()))
            .value_or(wideberth::Layout());
    constexpr Work budget = 1'000'000;
    Shoving shoving(router, lone, 0);
    shoving.run(budget);
    Packing packing(router, lone, 0);
    packing.improve(budget);
    EXPECT_TRUE(audit(model.problem(), routes_of(model, shoving.layout())).valid());
    shoved += routed_count(shoving.layout());
    packed += routed_count(packing.best());
  }
  EXPECT_GT(shoved, packed);
}

}  // namespace
}  // namespace wideberth::testing

#include "engines/colouring/colouring.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <utility>

#include "routing/lone_routes.hpp"
#include "support/brute_force.hpp"
#include "support/case_count.hpp"
#include "support/tiny_case.hpp"
#include "wideberth/generate.hpp"

namespace wideberth::testing {
namespace {

struct Tally {
  int refuted = 0;
  int routed = 0;
  int over_or_under = 0;
};

void compare_with_brute_force(const Features& features, int first_seed, int count, Tally& tally) {
  Workers workers(1);
  const Deadline deadline = Deadline::never();
  for (int seed = 0; seed < count; ++seed) {
    const TinyCase tiny = tiny_case(first_seed + seed, features);
    const RoutingModel model({tiny.network, tiny.problem});
    Router router(model, workers, deadline);
    const auto lone = lay_all(router, route_each_alone(router).value()).value();
    if (std::ranges::count(lone, nullptr) > 0) continue;
    const Colouring::Hints hints{.crossings = seed % 4 != 0, .straits = seed % 4 != 1};
    const std::unique_ptr<Colouring> colouring = Colouring::make(router, lone, hints);
    if (!colouring) continue;
    colouring->run(1'000'000'000);
    if (model.has_limits() && !colouring->is_refuted() && colouring->solution().empty()) continue;
    ++(colouring->is_refuted() ? tally.refuted : tally.routed);
    tally.over_or_under += find_faces(model).value().overpasses.empty() ? 0 : 1;
    ASSERT_EQ(colouring->is_refuted(), brute_force(model.problem()).status == Status::Infeasible)
        << "seed " << seed << "\n"
        << to_text(tiny);
    if (colouring->is_refuted()) continue;
    ASSERT_EQ(colouring->solution().size(), lone.size());
    ASSERT_TRUE(keep_the_rules(model.problem(), routes_of(model, colouring->solution()))) << seed;
  }
}

TEST(Colouring, AgreesWithBruteForceWithAndWithoutEachHint) {
  const int count = case_count(1200);
  Tally tally;
  compare_with_brute_force(Features::all(), 7'000'000, count, tally);
  EXPECT_GT(tally.refuted, count / 20);
  EXPECT_GT(tally.routed, count / 20);
  EXPECT_GT(tally.over_or_under, count / 20);
}

TEST(Colouring, AgreesWithBruteForceUnderLimits) {
  const int count = case_count(300);
  for (const PlannerRule rule : {PlannerRule::MaxLength, PlannerRule::MainFirst}) {
    Features features = Features::all();
    features.planner_rules = {rule};
    Tally tally;
    compare_with_brute_force(features, 8'000'000, count, tally);
    EXPECT_GT(tally.refuted, count / 50);
    EXPECT_GT(tally.routed, count / 50);
  }
}

TEST(Faces, AreFoundWhereBentStreetsCrossAndEachIsStoredBothWays) {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const Instance instance = generate({.nodes = 100, .pairs = 2, .seed = seed});
    NetworkData data = instance.network.data();
    for (NodeId node = 0; node < 4; ++node)
      data.edges.push_back({.source = node, .target = node + 50});
    for (const Edge& edge : std::exchange(data.edges, {})) {
      const Point from = data.nodes[edge.source].position.value_or(Point());
      const Point to = data.nodes[edge.target].position.value_or(Point());
      const Point bend{(from.x + to.x) / 2 + 0.1, (from.y + to.y) / 2 + 0.05};
      data.edges.push_back(
          {.source = edge.source, .target = edge.target, .geometry = {from, bend, to}});
      data.edges.push_back(
          {.source = edge.target, .target = edge.source, .geometry = {to, bend, from}});
    }
    const Network network(std::move(data));
    const RoutingModel model({network, instance.problem});
    const Faces faces = find_faces(model).value_or(Faces());
    EXPECT_GT(faces.overpasses.size(), 0) << "seed " << seed;
    EXPECT_EQ(faces.overpasses.size() % 4, 0) << "seed " << seed;
  }
}

}  // namespace
}  // namespace wideberth::testing

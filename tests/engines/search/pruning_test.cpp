// Knots and precedents need more room than brute force can search, so here the search is checked
// against itself.

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "engines/search/branch_and_price.hpp"
#include "support/case_count.hpp"
#include "wideberth/generate.hpp"

namespace wideberth::testing {
namespace {

/// Nothing if the search is too long. Infinite if there are no routes.
std::optional<double> proved_cost(const RoutingModel& model, const Pruning& pruning) {
  Subproblem problem{
      .model = model, .pairs = std::vector<int>(model.pair_count()), .pruning = pruning};
  std::iota(problem.pairs.begin(), problem.pairs.end(), 0);
  Workers workers(1);
  const Deadline never = Deadline::never();
  Router router(model, workers, never);
  SearchSpaces spaces(workers);
  BranchAndPrice search(problem, router, spaces, 0, false);
  search.run(300'000);
  return search.finished() ? std::optional(search.bound()) : std::nullopt;
}

/// In turn: as generated; with bends, and on a lattice that is full of ties; and round the north
/// pole.
Instance varied_instance(int seed) {
  Instance instance =
      generate({.nodes = 150, .pairs = 4 + seed % 2, .seed = static_cast<std::uint64_t>(seed)});
  NetworkData data = instance.network.data();
  for (Node& node : data.nodes) {
    const auto [x, y] = node.position.value_or(Point());
    if (seed % 3 == 1) node.position = {std::round(2 * x) / 2, std::round(2 * y) / 2};
    if (seed % 3 == 2)
      node.position = {std::atan2(y - 7, x - 7) * 57.2957, 90 - std::hypot(x - 7, y - 7) / 10};
  }
  if (seed % 3 == 2) data.space.coordinates = Coordinates::LonLat;
  for (Edge& edge : data.edges) {
    const Point from = data.nodes[edge.source].position.value_or(Point());
    const Point to = data.nodes[edge.target].position.value_or(Point());
    if (seed % 3 == 1 && edge.source % 2 == 0) edge.geometry = {from, {from.x, to.y}, to};
  }
  instance.problem.separation = seed % 3 == 2 ? 7000 : seed % 3 == 1 ? 0.4 : 0.7;
  return {Network(std::move(data)), instance.problem};
}

TEST(Pruning, NoRuleChangesTheLeastCostOfManyPairs) {
  const std::vector<Pruning> variants{{.knots = false},         {.detours = false},
                                      {.second_visits = false}, {.long_walk = 0},
                                      {.overload = false},      {.precedents = false}};
  int compared = 0;
  for (int seed = 1; seed <= case_count(30); ++seed) {
    const Instance instance = varied_instance(seed);
    const RoutingModel model(CheckedProblem(instance.network, instance.problem));
    const std::optional<double> expected = proved_cost(model, {});
    for (std::size_t i = 0; expected && i < variants.size(); ++i) {
      const std::optional<double> found = proved_cost(model, variants[i]);
      if (!found) continue;
      ++compared;
      ASSERT_TRUE(*found == *expected || std::abs(*found / *expected - 1) < 2e-9)
          << "seed " << seed << ", variant " << i << ": " << *found << " and " << *expected;
    }
  }
  EXPECT_GT(compared, 3 * case_count(30));
}

TEST(Pruning, PricesOnRoomRefuteWhatPricesOnCostsCannot) {
  int with = 0;
  int without = 0;
  for (std::uint64_t seed = 1; seed <= 16; ++seed) {
    const Instance instance = generate({.nodes = 100, .pairs = 5, .seed = seed});
    const RoutingModel model(CheckedProblem(instance.network, instance.problem));
    with += proved_cost(model, {}) == infinity ? 1 : 0;
    without += proved_cost(model, {.overload = false}) == infinity ? 1 : 0;
  }
  EXPECT_GT(with, without);
}

}  // namespace
}  // namespace wideberth::testing

#include "engines/portfolio/bottleneck.hpp"

#include <gtest/gtest.h>

#include "support/brute_force.hpp"
#include "support/case_count.hpp"
#include "support/tiny_case.hpp"

namespace wideberth::testing {
namespace {

TEST(Bottleneck, NeverLeavesOutMoreThanBruteForceDoes) {
  int telling = 0;
  for (int seed = 0; seed < case_count(500); ++seed) {
    const TinyCase tiny = tiny_case(8'000'000 + seed, Features::all({Objective::MostPairs}));
    const CheckedProblem problem(tiny.network, tiny.problem);
    const RoutingModel model(problem);
    Watch watch;
    const Bottleneck found =
        find_bottleneck(model, all_pairs(problem), seed % problem.pair_count(), watch);
    if (found.left_out() == 0) continue;
    ++telling;
    ASSERT_LE(brute_force(problem).routed + found.left_out(), problem.pair_count())
        << seed << "\n"
        << to_text(tiny);
  }
  EXPECT_GT(telling, case_count(500) / 10);
}

TEST(Bottleneck, BridgesThatAreTooCloseCountAsOne) {
  // Two banks of 8 by 30 nodes. The bridges at heights 10 and 11 are one apart.
  constexpr int width = 16;
  constexpr int height = 30;
  NetworkData data;
  Problem problem{.separation = 1.5, .objective = Objective::MostPairs};
  for (NodeId node = 0; node < width * height; ++node) {
    const auto [y, x] = std::div(node, width);
    data.nodes.push_back({std::to_string(node), Point{1.0 * x, 1.0 * y}});
    if (y > 0) data.edges.push_back({node - width, node});
    if (x > 0 && (x != width / 2 || y == 10 || y == 11 || y == 20))
      data.edges.push_back({node - 1, node});
    if (x == 0 && y % 2 == 0)
      problem.pairs.push_back(y % 4 == 0 ? Pair{node, node + width - 1}
                                         : Pair{node + width - 1, node});
  }
  const Network network(std::move(data));
  const RoutingModel model(CheckedProblem(network, problem));
  Watch watch;
  const Bottleneck found = find_bottleneck(model, all_pairs(model.problem()), 3, watch);
  EXPECT_EQ(found.pairs.size(), 15);
  EXPECT_EQ(found.room, 2);
}

}  // namespace
}  // namespace wideberth::testing

#include "engines/search/pricing.hpp"

#include <gtest/gtest.h>

#include "wideberth/generate.hpp"

namespace wideberth::testing {
namespace {

TEST(Pricing, LooksNoFurtherThanTheOtherPairsLeaveRoomFor) {
  const Instance instance = generate({.nodes = 5000, .pairs = 20, .seed = 1, .reach = 15});
  const RoutingModel model(CheckedProblem(instance.network, instance.problem));
  Subproblem problem{.model = model};
  double ceiling = 5;
  for (int pair = 0; pair < model.pair_count(); ++pair) {
    problem.pairs.push_back(pair);
    ceiling += model.least_cost(model.terminals(pair).source, model.terminals(pair).target);
  }
  TreeNode node{std::vector<Restriction>(problem.size()), std::vector<ColumnPtr>(problem.size())};
  node.steer(0, Course().with_bit(1, true));
  const Lines lines(problem);
  PricingSpace space(model.element_count());
  const Deadline never = Deadline::never();
  const auto sites_visited = [&] {
    CoverCache covers(problem, lines);
    Pricing(problem, node, covers, space, ceiling, never).cheapest(0, ceiling);
    return covers.graph(0).site_count();
  };

  const int within_its_share = sites_visited();
  problem.pruning.radius = false;
  EXPECT_LT(5 * within_its_share, sites_visited());
}

}  // namespace
}  // namespace wideberth::testing

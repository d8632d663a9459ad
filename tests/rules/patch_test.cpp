#include "rules/patch.hpp"

#include <gtest/gtest.h>

#include "network/checked_problem.hpp"

namespace wideberth::testing {
namespace {

/// Pair 0 has the line from (0, 0) to (100, 0), and the clique has an edge along each segment.
Patch patch_of(const std::vector<Segment>& segments, Problem problem = {.separation = 1}) {
  NetworkData data;
  const auto add = [&](Point point) {
    data.nodes.push_back({std::to_string(data.nodes.size()), point});
  };
  add({0, 0});
  add({100, 0});
  for (const auto& [from, to] : segments) {
    const auto first = static_cast<NodeId>(data.nodes.size());
    data.edges.push_back({first, first + 1});
    add(from);
    add(to);
  }
  problem.pairs = {{0, 1}, {2, 3}};
  const Network network(std::move(data));
  const CheckedProblem checked(network, problem);
  const Interference interference(checked);
  Clique clique;
  for (EdgeId edge = 0; edge < segments.size(); ++edge)
    clique.members.push_back(interference.element_of(edge));
  return make_patch(interference, clique, std::array{0});
}

TEST(Patch, EdgesOnEitherSideOfALineDifferInTheirOffsets) {
  const Patch across = patch_of({{{5, 0.3}, {7, 0.3}}, {{5, -0.3}, {7, -0.3}}});
  EXPECT_EQ(across.telling, 1);
  EXPECT_NE(across.offsets[0], across.offsets[1]);
  const Patch beyond = patch_of({{{-5, 0.3}, {-7, 0.3}}, {{-5, -0.3}, {-7, -0.3}}});
  EXPECT_EQ(beyond.telling, 1);
  EXPECT_EQ(beyond.offsets[0], beyond.offsets[1]);
}

TEST(Patch, ALineTellsNothingIfTheEdgesSurroundItsEndOrMayShareOnlyAGroup) {
  EXPECT_EQ(patch_of({{{4, 4}, {-8, 0.2}}, {{4, -4}, {-8, -0.2}}}).telling, 0);
  EXPECT_EQ(
      patch_of({{{5, 3}, {7, 3}}, {{5, 30}, {7, 30}}}, {.separation = 1, .edge_groups = {{0, 1}}})
          .telling,
      0);
}

}  // namespace
}  // namespace wideberth::testing

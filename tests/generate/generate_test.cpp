#include "wideberth/generate.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "wideberth/error.hpp"

namespace wideberth {
namespace {

double apart(const Network& network, NodeId a, NodeId b) {
  const Point p = network.nodes()[a].position.value();
  const Point q = network.nodes()[b].position.value();
  return std::hypot(p.x - q.x, p.y - q.y);
}

TEST(Generate, FillsThePapersSquareAndKeepsTerminalsApart) {
  const Instance made = generate({.nodes = 1080, .pairs = 60, .seed = 3});
  double widest = 0;
  for (const Node& node : made.network.nodes()) widest = std::max(widest, node.position.value().x);
  EXPECT_NEAR(widest, 39.8, 0.2);
  EXPECT_NEAR(made.network.edges().size(), 3 * 1080 - 22, 15);
  EXPECT_EQ(made.problem.separation, 1);

  std::vector<NodeId> terminals;
  for (const Pair& pair : made.problem.pairs)
    terminals.insert(terminals.end(), {pair.source, pair.target});
  ASSERT_EQ(terminals.size(), 120);
  for (std::size_t i = 0; i < terminals.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      EXPECT_GT(apart(made.network, terminals[i], terminals[j]), 1);
  }
}

TEST(Generate, ASeedMeansTheSameInstanceForever) {
  // The first output of SplitMix64 from 0 is 0xe220a8397b1dcdaf, or 0.88331 of its range.
  const Instance made = generate({});
  EXPECT_EQ(made.network.nodes()[0].position.value().x, 17.6662);
  EXPECT_EQ(made.problem.pairs, generate({}).problem.pairs);
  EXPECT_NE(made.problem.pairs, generate({.seed = 1}).problem.pairs);
}

TEST(Generate, PlantedPairsAreWithinReach) {
  const Instance made = generate({.nodes = 2000, .pairs = 25, .reach = 9});
  ASSERT_EQ(made.problem.pairs.size(), 25);
  for (const Pair& pair : made.problem.pairs) {
    EXPECT_NEAR(apart(made.network, pair.source, pair.target), 6, 3);
  }
}

TEST(Generate, RefusesWhatCannotFit) {
  for (const GenerateOptions& options : {GenerateOptions{.nodes = 1},
                                         {.pairs = -1},
                                         {.nodes = 10, .pairs = 6},
                                         {.reach = 0},
                                         {.nodes = 20, .pairs = 10, .reach = 4}}) {
    EXPECT_THROW(static_cast<void>(generate(options)), InputError);
  }
}

}  // namespace
}  // namespace wideberth

// Instances too large for brute force, checked against themselves.

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>

#include "support/case_count.hpp"
#include "wideberth/error.hpp"
#include "wideberth/generate.hpp"
#include "wideberth/solve.hpp"

namespace wideberth::testing {
namespace {

Instance random_instance(int nodes, int pairs, int seed) {
  return generate({.nodes = nodes, .pairs = pairs, .seed = static_cast<std::uint64_t>(seed)});
}

Instance planted_instance(int nodes, int pairs) {
  return generate({.nodes = nodes, .pairs = pairs, .seed = 1, .reach = 20});
}

/// Turned, mirrored, moved and eight times as large, with every list and every pair reversed.
std::pair<Network, Problem> disguised(const Instance& instance) {
  NetworkData data = instance.network.data();
  const auto last = static_cast<NodeId>(data.nodes.size()) - 1;
  std::ranges::reverse(data.nodes);
  std::ranges::reverse(data.edges);
  for (Node& node : data.nodes) {
    const Point p = node.position.value_or(Point());
    node.position = {8 * (0.6 * p.x + 0.8 * p.y) + 1000, 8 * (0.8 * p.x - 0.6 * p.y)};
  }
  for (Edge& edge : data.edges) edge = {last - edge.target, last - edge.source};
  Problem problem = instance.problem;
  problem.separation = 8;
  std::ranges::reverse(problem.pairs);
  for (Pair& pair : problem.pairs) pair = {last - pair.target, last - pair.source};
  return {Network(std::move(data)), problem};
}

std::vector<std::vector<EdgeId>> edges_of(const Result& result) {
  std::vector<std::vector<EdgeId>> edges;
  edges.reserve(result.routes.size());
  for (const Route& route : result.routes) edges.push_back(route.edges);
  return edges;
}

TEST(Generated, TheAnswerSurvivesRenumberingTurningMirroringAndScaling) {
  for (int seed = 1; seed <= case_count(24); ++seed) {
    const Instance instance = random_instance(150, 3 + seed % 3, seed);
    const Result plain =
        solve(instance.network, instance.problem, {.time_limit = 600, .explain = false});
    const auto [network, problem] = disguised(instance);
    const Result other =
        solve(network, problem,
              {.engine = Engine::Search, .time_limit = 600, .seed = 7, .explain = false});
    ASSERT_EQ(other.status, plain.status) << seed;
    ASSERT_NEAR(other.cost.value_or(0), 8 * plain.cost.value_or(0), 1e-5) << seed;
  }
}

TEST(Generated, ThreadsDoNotChangeTheResult) {
  Instance dense = planted_instance(3000, 70);
  dense.problem.cost = "hops";
  // The second lasts long enough for the search to run beside the other methods.
  for (const auto& [instance, gap] : {std::pair{dense, 0.01}, {random_instance(600, 9, 8), 0}}) {
    Options options{.time_limit = 600, .gap = gap, .threads = 1, .explain = false};
    const Result one = solve(instance.network, instance.problem, options);
    options.threads = 2;
    const Result two = solve(instance.network, instance.problem, options);
    EXPECT_EQ(one.routes.size(), instance.problem.pairs.size());
    EXPECT_EQ(edges_of(two), edges_of(one));
    EXPECT_EQ(two.bound, one.bound);
  }
}

TEST(Generated, TheHeuristicRoutesAllPairsAndNeverBeatsTheProof) {
  const Instance instance = planted_instance(2000, 25);
  const Result exact = solve(instance.network, instance.problem, {.time_limit = 600});
  const Result quick =
      solve(instance.network, instance.problem, {.engine = Engine::Heuristic, .time_limit = 600});
  ASSERT_EQ(exact.status, Status::Optimal);
  const double least = exact.cost.value_or(0);
  EXPECT_EQ(quick.routes.size(), 25);
  EXPECT_LE(quick.bound, least + 1e-6);
  EXPECT_GE(quick.cost, least - 1e-6);
  EXPECT_LE(quick.cost, 1.02 * least);
}

TEST(Generated, AnInterruptionLeavesTheRoutesAndTheBoundSoFar) {
  const Instance instance = planted_instance(3000, 70);
  std::atomic<bool> has_routes = false;
  const Result result =
      solve(instance.network, instance.problem,
            {.time_limit = 600,
             .interrupted = [&] { return has_routes.load(); },
             .on_progress = [&](const Progress& now) { has_routes = now.cost.has_value(); }});
  EXPECT_EQ(result.status, Status::Feasible);
  EXPECT_EQ(result.routes.size(), 70);
  EXPECT_GT(result.bound, 0);
  EXPECT_LT(result.bound, result.cost);
}

// The network is large enough to be sorted, and keeps whatever indexes a run has finished.
TEST(Generated, ANetworkServesAsBeforeWhereverARunWasInterrupted) {
  for (const Objective objective : {Objective::Shortest, Objective::LeastOverlap}) {
    Instance instance = random_instance(8000, 2, 1);
    instance.problem.objective = objective;
    const Options whole{.time_limit = 600, .threads = 1};
    const Result expected = solve(Network(instance.network.data()), instance.problem, whole);
    ASSERT_EQ(expected.status, Status::Optimal);
    const double least = expected.cost.value_or(0);

    Result result;
    int stopped = 0;
    for (; result.status != Status::Optimal; stopped += 1 + stopped / 8) {
      Options cut_short = whole;
      int polls = 0;
      cut_short.interrupted = [&] { return ++polls > stopped; };
      result = solve(instance.network, instance.problem, cut_short);
      ASSERT_NE(result.status, Status::Infeasible);
      EXPECT_LE(result.bound, least + 1e-6);
    }
    EXPECT_GT(stopped, 10);
    EXPECT_NEAR(result.cost.value_or(0), least, 1e-6);
  }
}

TEST(Generated, NoTimeMeansNoClaim) {
  Instance instance = random_instance(150, 4, 1);
  for (const Objective objective :
       {Objective::Shortest, Objective::MostPairs, Objective::Widest, Objective::Any}) {
    instance.problem.objective = objective;
    EXPECT_EQ(solve(instance.network, instance.problem, {.time_limit = 0}).status, Status::Unknown);
  }
  EXPECT_THROW((void)solve(instance.network, instance.problem, {.time_limit = -1}), InputError);
}

}  // namespace
}  // namespace wideberth::testing

#include "engines/search/node_solver.hpp"

#include <gtest/gtest.h>

#include "support/brute_force.hpp"
#include "support/case_count.hpp"
#include "support/tiny_case.hpp"

namespace wideberth::testing {
namespace {

/// A bare depth-first search, so that no heuristic hides a wrong bound by finding the optimum
/// first.
std::optional<double> least_cost(const RoutingModel& model, const Pruning& pruning,
                                 Program program) {
  Subproblem problem{.model = model, .pruning = pruning};
  for (int pair = 0; pair < model.pair_count(); ++pair) problem.pairs.push_back(pair);
  SearchSpace space(model);
  const Lines lines(problem);
  Experience experience(problem.size());
  CoverCache covers(problem, lines);
  std::vector<TreeNode> open{
      {std::vector<Restriction>(problem.size()), std::vector<ColumnPtr>(problem.size())}};
  std::optional<double> best;
  while (!open.empty()) {
    TreeNode node = std::move(open.back());
    open.pop_back();
    const double ceiling = best ? ceiling_below(*best, model) : model.total_cost() * 1.01 + 1;
    if (node.bound >= ceiling) continue;
    Verdict verdict = NodeSolver(problem, lines, experience, std::move(node),
                                 {ceiling, false, program}, space, covers, Deadline::never())
                          .solve();
    experience.learn(std::move(verdict.lessons));
    if (verdict.solution) best = verdict.solution->cost;
    for (TreeNode& child : verdict.children) open.push_back(std::move(child));
  }
  return best;
}

struct Variant {
  const char* name;
  Pruning pruning;
  Program program = Program::Solve;
  /// Under `MostPairs`, a model does not close the surroundings of terminals to other pairs.
  Objective objective = Objective::Shortest;
};

TEST(NodeSolver, AgreesWithBruteForceWhicheverRuleIsOff) {
  const std::vector<Variant> variants{{"all rules"},
                                      {"no programs", {}, Program::Skip},
                                      {"no closures", {}, Program::Solve, Objective::MostPairs},
                                      {"no crossing bits", {.crossing_bits = false}},
                                      {"no knots", {.knots = false}},
                                      {"no detours", {.detours = false}},
                                      {"no second visits", {.second_visits = false}},
                                      {"always forgetting", {.long_walk = 0}},
                                      {"no overload", {.overload = false}},
                                      {"no precedents", {.precedents = false}},
                                      {"no near horizon", {.many_states = infinity}},
                                      {"always a near horizon", {.many_states = 0}},
                                      {"no radius", {.radius = false}},
                                      {"no symmetry", {.symmetry = false}},
                                      {"no whole bounds", {.whole_bounds = false}}};
  for (int seed = 0; seed < case_count(600); ++seed) {
    const TinyCase tiny = tiny_case(6'000'000 + seed);
    const CheckedProblem problem(tiny.network, tiny.problem);
    const Truth truth = brute_force(problem);
    const double expected = truth.status == Status::Optimal ? truth.cost : -1;
    for (const auto& [name, pruning, program, objective] : variants) {
      const RoutingModel model(problem.with_objective(objective));
      ASSERT_NEAR(least_cost(model, pruning, program).value_or(-1), expected, 2e-9 * truth.cost)
          << "seed " << seed << ", " << name << "\n"
          << to_text(tiny);
    }
  }
}

}  // namespace
}  // namespace wideberth::testing

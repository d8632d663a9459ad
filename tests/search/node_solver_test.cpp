#include "search/node_solver.hpp"

#include <gtest/gtest.h>

#include "support/brute_force.hpp"
#include "support/case_count.hpp"
#include "support/tiny_case.hpp"

namespace wideberth::testing {
namespace {

/// A bare depth-first search, so that no heuristic hides a wrong bound by finding the optimum
/// first.
std::optional<double> least_cost(const RoutingModel& model, bool use_program) {
  Subproblem problem{model};
  for (int pair = 0; pair < model.pair_count(); ++pair) problem.pairs.push_back(pair);
  SearchSpace space(model);
  CoverCache covers(problem);
  std::vector<TreeNode> open{
      {std::vector<Restriction>(problem.size()), std::vector<ColumnPtr>(problem.size())}};
  std::optional<double> best;
  while (!open.empty()) {
    TreeNode node = std::move(open.back());
    open.pop_back();
    const double ceiling = best ? ceiling_below(*best, model) : model.total_cost() * 1.01 + 1;
    if (node.bound >= ceiling) continue;
    Verdict verdict = NodeSolver(problem, std::move(node), {ceiling, false, use_program}, space,
                                 covers, Deadline::never())
                          .solve();
    if (verdict.solution) best = verdict.solution->cost;
    for (TreeNode& child : verdict.children) open.push_back(std::move(child));
  }
  return best;
}

TEST(NodeSolver, AgreesWithBruteForceWithAndWithoutLinearPrograms) {
  for (int seed = 0; seed < case_count(800); ++seed) {
    const TinyCase tiny = tiny_case(6'000'000 + seed);
    const RoutingModel model({tiny.network, tiny.problem});
    const Truth truth = brute_force(model.problem());
    const double expected = truth.status == Status::Optimal ? truth.cost : -1;
    for (const bool use_program : {true, false}) {
      ASSERT_NEAR(least_cost(model, use_program).value_or(-1), expected, 2e-9 * truth.cost)
          << "seed " << seed << ", program " << use_program << "\n"
          << to_text(tiny);
    }
  }
}

}  // namespace
}  // namespace wideberth::testing

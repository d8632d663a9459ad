#include "engines/search/linear_program.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "support/dice.hpp"

namespace wideberth::testing {
namespace {

constexpr int equations = 4;

/// Grows a random master program, and returns its optimum after each step. The duals must give the
/// same number, which shows that both are optimal.
std::vector<double> optima(LinearProgram& program, int seed) {
  Dice dice(seed);
  program.reset(equations);
  std::vector<double> costs;
  std::vector<double> values;
  for (int rows = 0; rows < 30; rows += 3) {
    SparseVectors columns;
    for (int pair = 0; pair < equations; ++pair) {
      columns.add(pair, 1);
      for (int row = 0; row < rows; ++row) {
        if (dice.chance(0.25)) columns.add(equations + row, 1);
      }
      columns.close();
      costs.push_back(dice.between(1, 9));
    }
    program.add_columns(columns, std::span(costs).last(equations));
    SparseVectors cliques;
    for (int row = 0; row < 3; ++row) {
      for (int column = 0; column < costs.size(); ++column) {
        if (dice.chance(0.25)) cliques.add(column, 1);
      }
      cliques.close();
    }
    program.add_rows(cliques);
    std::vector<PriceRange> ranges(rows + 3);
    for (PriceRange& range : ranges) {
      range.least = dice.between(0, 2);
      range.most = range.least + dice.between(1, 4);
    }
    program.set_ranges(ranges);
    EXPECT_TRUE(program.solve());
    const LinearSolution& solution = program.solution();
    double value = std::inner_product(costs.begin(), costs.end(), solution.values.begin(), 0.0);
    for (int row = equations; const auto [least, most] : ranges) {
      value -= solution.slacks[row] * (solution.slacks[row] > 0 ? least : most);
      EXPECT_NEAR(-solution.duals[row++], (least + most) / 2, (most - least) / 2 + 1e-6);
    }
    EXPECT_NEAR(std::accumulate(solution.duals.begin(), solution.duals.end(), 0.0), value, 1e-4);
    values.push_back(value);
  }
  return values;
}

TEST(LinearProgram, TheTableauAndClpAgreeWheneverOneHandsOverToTheOther) {
  LinearProgram dense;
  LinearProgram switching(300);
  LinearProgram sparse(0);
  for (int seed = 0; seed < 30; ++seed) {
    const std::vector<double> expected = optima(sparse, seed);
    for (LinearProgram* program : {&dense, &switching}) {
      const std::vector<double> found = optima(*program, seed);
      for (std::size_t i = 0; i < expected.size(); ++i)
        EXPECT_NEAR(found[i], expected[i], 1e-4) << seed;
    }
  }
}

}  // namespace
}  // namespace wideberth::testing

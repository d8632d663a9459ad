#pragma once

#include <vector>

#include "engines/search/linear_program.hpp"
#include "engines/search/subproblem.hpp"
#include "routing/router.hpp"

namespace wideberth {

/// A column and its share of its pair in the linear program's solution.
struct Share {
  ColumnPtr column;
  double weight;
};

/// The linear program of one node of the tree, over the columns and cliques found so far:
///
///     minimise    sum(cost(p) * x(p))
///     such that   sum(x(p) : p serves pair i) = 1     for each pair i
///                 sum(x(p) : p touches K) <= 1        for each clique K
///
/// Its prices are held within a step of a centre, and a row that would need a higher one is
/// exceeded. That keeps it solvable, and stops the prices from swinging while columns are few: the
/// boxstep method of Marsten, Hogan and Blankenship (1975). Nothing is proved from its solution: it
/// only suggests prices.
class Master {
 public:
  /// `typical_cost` is positive, and sets the scale of the numbers that the solver sees.
  Master(const Subproblem& problem, const TreeNode& node, LinearProgram& program,
         ElementSet& scratch, double typical_cost);

  /// Return how many were new.
  int add(const std::vector<ColumnPtr>& columns);
  int add(const std::vector<CliquePtr>& rows);

  /// Its cliques become rows.
  void set_centre(const Tariff& centre);
  bool solve(double step);
  /// Solves another program on the same rows and columns: the least overload of the fullest row,
  /// whatever the cost. Its prices add up to 1, and are few.
  bool solve_for_overload();
  [[nodiscard]] double overload() const { return program_.solution().values[0]; }

  /// Whether some row is exceeded.
  [[nodiscard]] bool is_overloaded() const;
  /// Whether the step keeps some price from rising or falling further.
  [[nodiscard]] bool is_confined() const;
  [[nodiscard]] std::vector<CliquePtr> exceeded_rows() const;
  /// Heaviest first.
  [[nodiscard]] std::vector<Share> support() const;
  /// For each pair, the value below which a new column would improve the solution by more than the
  /// tolerance.
  [[nodiscard]] std::vector<double> thresholds(double tolerance) const;
  [[nodiscard]] Tariff tariff() const;

  [[nodiscard]] const std::vector<CliquePtr>& rows() const { return rows_; }
  [[nodiscard]] double price(int row) const;
  /// What is worth handing on to the node's children.
  [[nodiscard]] std::vector<ColumnPtr> useful_columns() const;
  [[nodiscard]] std::vector<CliquePtr> useful_rows() const;

  [[nodiscard]] Work work() const { return work_; }

 private:
  [[nodiscard]] double scaled(double cost) const;
  bool solve_with(double cost_weight, std::vector<PriceRange> ranges);
  [[nodiscard]] double slack(int row) const {
    return program_.solution().slacks[problem_.size() + row];
  }
  [[nodiscard]] double entry(const Column& column, const Patch& clique) const;
  [[nodiscard]] bool scratch_holds_any(const std::vector<Element>& elements) const;

  const Subproblem& problem_;
  const TreeNode& node_;
  LinearProgram& program_;
  ElementSet& scratch_;
  double cost_scale_;
  /// Of the prices in the last solution.
  double price_scale_ = 1;
  std::vector<ColumnPtr> columns_;
  std::vector<CliquePtr> rows_;
  /// For each row.
  std::vector<double> centre_;
  double step_ = 0;
  Work work_ = 0;
};

}  // namespace wideberth

#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "engines/search/sparse_vectors.hpp"
#include "engines/search/tableau.hpp"

class ClpSimplex;

namespace wideberth {

/// A linear program that grows between solves. It minimises over variables that are not negative.
/// CLP solves it, except that a dense tableau does so while it is small and gives no trouble.
class LinearProgram {
 public:
  /// The rows times the columns up to which the tableau is used.
  explicit LinearProgram(int most_dense_entries = 150'000);
  ~LinearProgram();
  LinearProgram(const LinearProgram&) = delete;
  LinearProgram& operator=(const LinearProgram&) = delete;

  /// Starts again with no columns, and empty rows that must equal 1.
  void reset(int equations);
  /// Rows that should not exceed 1. Their ranges must be set before the next `solve`.
  void add_rows(const SparseVectors& rows);
  /// Each has a 1 in one equation at most.
  void add_columns(const SparseVectors& columns, std::span<const double> costs);
  void set_costs(std::vector<double> costs) { costs_.columns = std::move(costs); }
  /// For all rows after the equations.
  void set_ranges(std::vector<PriceRange> ranges) { costs_.rows = std::move(ranges); }

  /// From the last basis. Returns whether it found the optimum.
  bool solve();
  [[nodiscard]] const LinearSolution& solution() const { return solution_; }

 private:
  void hand_over_if_large();
  void hand_over();
  void give_clp_rows(SparseVectors rows);
  void give_clp_columns(const SparseVectors& columns);
  bool solve_by_clp();

  int most_dense_entries_;
  Tableau tableau_;
  /// Null while the tableau is in use. Each row is an equation there, with a column for its room
  /// and one for its excess.
  std::unique_ptr<ClpSimplex> clp_;
  /// CLP's numbers for our columns, and for the first of the two of each row.
  std::vector<int> clp_columns_;
  std::vector<int> clp_slacks_;
  LinearSolution solution_;
  int equations_ = 0;
  int row_count_ = 0;
  LinearCosts costs_;

  /// What CLP has yet to be given, in order.
  struct Batch {
    SparseVectors vectors;
    bool are_rows;
  };
  std::vector<Batch> pending_;
};

}  // namespace wideberth

#pragma once

#include <utility>
#include <vector>

#include "engines/search/sparse_vectors.hpp"

namespace wideberth {

/// The simplex method on a dense tableau, for a `LinearProgram` that is still small. Most have a
/// few dozen rows and need ten pivots, which takes a tenth of the time that a sparse solver needs
/// to start.
///
/// Each line of the tableau says: basic variable + sum(entry * nonbasic variable) = level. A row's
/// slack stands either for its room or, flipped, for its excess. So every basis can be made
/// feasible, and the primal method is enough.
class Tableau {
 public:
  void reset(int equations);
  void add_rows(const SparseVectors& rows);
  void add_columns(const SparseVectors& columns);

  /// Returns false if it stalls or loses accuracy.
  bool solve(const LinearCosts& costs, LinearSolution& solution);

 private:
  /// A column of the program, or the slack of one of its rows.
  struct Variable {
    int index;
    bool is_slack;
  };
  /// A line if the variable is basic, and otherwise a place within each line.
  struct Position {
    int index;
    bool is_basic;
  };

  double* line(int index) { return &entries_[static_cast<std::size_t>(index) * stride_]; }
  [[nodiscard]] int line_count() const { return static_cast<int>(basic_.size()); }
  [[nodiscard]] int place_count() const { return static_cast<int>(nonbasic_.size()); }
  Position& position(Variable v) { return (v.is_slack ? of_slack_ : of_column_)[v.index]; }
  /// The slack of an equation must end at zero, and then stay out.
  [[nodiscard]] bool is_fixed(Variable v) const { return v.is_slack && v.index < equations_; }
  [[nodiscard]] double cost(Variable v) const;
  /// What a variable's cost per unit rises by where it passes zero. Infinite if it may not.
  [[nodiscard]] double kink(Variable v) const;

  double* add_line(double level);
  void widen(int places);
  void pivot(int leaving, int entering);
  void flip_line(int index);
  void flip_place(int place);
  bool make_feasible();
  int choose_entering();
  int choose_leaving(int entering);
  void read(LinearSolution& solution) const;

  int equations_ = 0;
  int stride_ = 0;
  /// During `solve`.
  const LinearCosts* costs_ = nullptr;
  std::vector<double> entries_;
  std::vector<double> levels_;
  std::vector<double> reduced_costs_;
  /// For each row: 1 while its slack is its room, and -1 while it is its excess.
  std::vector<double> signs_;
  /// How far the entering variable may rise before each line's level is zero.
  std::vector<std::pair<double, int>> stops_;
  std::vector<Variable> basic_;
  std::vector<Variable> nonbasic_;
  std::vector<Position> of_column_;
  std::vector<Position> of_slack_;
};

}  // namespace wideberth

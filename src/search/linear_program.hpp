#pragma once

#include <memory>
#include <span>
#include <vector>

class ClpSimplex;

namespace wideberth {

/// A linear program that grows between solves, on CLP. It minimises over variables that are not
/// negative. One object serves program after program, since making one takes longer than a solve.
class LinearProgram {
 public:
  /// New rows or columns, as sparse vectors.
  struct Batch {
    std::vector<int> starts{0};
    std::vector<int> indices;
    std::vector<double> values;

    void add(int index, double value) {
      indices.push_back(index);
      values.push_back(value);
    }
    void close() { starts.push_back(static_cast<int>(indices.size())); }
    [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
  };

  LinearProgram();
  ~LinearProgram();
  LinearProgram(const LinearProgram&) = delete;
  LinearProgram& operator=(const LinearProgram&) = delete;

  /// Starts again with no columns, and empty rows that must equal 1.
  void reset(int equations);
  /// Rows that may not exceed 1.
  void add_rows(const Batch& rows);
  void add_columns(const Batch& columns, std::span<const double> costs);
  void set_cost(int column, double cost);
  void set_upper(int column, double upper);

  /// From the last basis. Returns whether it found the optimum.
  bool solve();
  [[nodiscard]] double value(int column) const;
  [[nodiscard]] double dual(int row) const;
  [[nodiscard]] double reduced_cost(int column) const;
  [[nodiscard]] double activity(int row) const;
  [[nodiscard]] int pivots() const;

 private:
  std::unique_ptr<ClpSimplex> simplex_;
};

}  // namespace wideberth

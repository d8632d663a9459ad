#pragma once

#include <vector>

namespace wideberth {

/// Rows or columns of a linear program, one after another.
struct SparseVectors {
  std::vector<int> starts{0};
  std::vector<int> indices;
  std::vector<double> values;

  void add(int index, double value) {
    indices.push_back(index);
    values.push_back(value);
  }
  /// Ends the vector that was being added to.
  void close() { starts.push_back(static_cast<int>(indices.size())); }
  [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
};

/// A row earns `least` for each unit of room that it leaves, and pays `most` for each unit of
/// excess. So its price stays between the two.
struct PriceRange {
  double least;
  double most;
};

struct LinearCosts {
  std::vector<double> columns;
  /// Of the rows after the equations.
  std::vector<PriceRange> rows;
};

/// The optimum of a linear program.
struct LinearSolution {
  std::vector<double> values;
  std::vector<double> reduced_costs;
  std::vector<double> duals;
  /// Negative where a row is exceeded.
  std::vector<double> slacks;
  int pivots = 0;
};

}  // namespace wideberth

#pragma once

#include <algorithm>
#include <cmath>

#include "engines/search/subproblem.hpp"

namespace wideberth {

/// The bound of a node on its way up to a horizon. Only solutions below the horizon are looked for,
/// so whatever is proved about them bounds the node by the horizon at most.
class NodeBound {
 public:
  NodeBound(const Subproblem& problem, TreeNode& node, double horizon)
      : node_(node),
        horizon_(horizon),
        rounds_up_(problem.pruning.whole_bounds && problem.model.costs_are_whole()),
        narrows_radius_(problem.pruning.radius) {}

  [[nodiscard]] double value() const { return node_.bound; }
  [[nodiscard]] double horizon() const { return horizon_; }
  [[nodiscard]] bool is_at_horizon() const { return node_.bound >= horizon_; }

  void lower_horizon(double horizon) { horizon_ = std::min(horizon_, horizon); }
  void raise(double bound) { raise(node_, bound); }
  /// Of the node or a child of it.
  void raise(TreeNode& node, double bound) const {
    bound = std::min(bound, horizon_);
    if (rounds_up_) bound = std::max(bound, std::ceil(bound * (1 - 1e-12) - 0.005));
    node.bound = std::max(node.bound, bound);
  }

  /// Of the cheapest columns that are known.
  [[nodiscard]] double cheapest_sum() const { return sum_without(-1); }
  /// A pair's route costs less than this in any solution below the horizon.
  [[nodiscard]] double radius(int place) const {
    if (!narrows_radius_) return horizon_;
    // The margin covers what the subtraction rounds away.
    return std::min(horizon_, horizon_ * (1 + 1e-12) - sum_without(place));
  }

 private:
  [[nodiscard]] double sum_without(int place) const {
    double sum = 0;
    for (const ColumnPtr& column : node_.cheapest) {
      if (column && column->place != place) sum += column->cost;
    }
    return sum;
  }

  TreeNode& node_;
  double horizon_;
  bool rounds_up_;
  bool narrows_radius_;
};

}  // namespace wideberth

#pragma once

#include "engines/search/appraisal.hpp"
#include "engines/search/clique_finder.hpp"
#include "engines/search/disputes.hpp"
#include "engines/search/master.hpp"

namespace wideberth {

/// Column and row generation on a node's linear program, which raises the node's bound. It starts
/// from the node's precedent, and keeps the prices near the best ones so far.
class Relaxation {
 public:
  Relaxation(const Pruning& pruning, const TreeNode& node, NodeBound& bound, Master& master,
             Pricing& pricing, Appraiser& appraiser, CliqueFinder& cliques);

  /// Ends when there is nothing to add, branching would gain more, or the bound is at its horizon.
  /// Returns false if the master cannot be solved, or the routes have no room.
  bool solve(const Disputes& disputes, const Deadline& deadline);
  /// After `solve` has returned true.
  [[nodiscard]] Precedent precedent() const;

 private:
  void start_from(const PrecedentPtr& precedent);
  bool solve_master();
  bool improve_prices();
  [[nodiscard]] bool is_near_its_limit() const;
  [[nodiscard]] bool may_not_fit() const;

  const Pruning& pruning_;
  const TreeNode& node_;
  NodeBound& bound_;
  Master& master_;
  Pricing& pricing_;
  Appraiser& appraiser_;
  CliqueFinder& cliques_;

  Appraisal centre_;
  double step_;
  /// Whether the master's solution may still overload a clique that is no row.
  bool lacks_rows_ = false;
};

}  // namespace wideberth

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
  Relaxation(const TreeNode& node, NodeBound& bound, Master& master, Appraiser& appraiser,
             CliqueFinder& cliques);

  /// Ends when there is nothing to add, branching would gain more, or the bound is at its horizon.
  /// Returns whether the master then has a solution.
  bool solve(const Disputes& disputes, const Deadline& deadline);
  /// After `solve` has returned true.
  [[nodiscard]] Precedent precedent() const;

 private:
  void start_from(const PrecedentPtr& precedent);
  bool solve_master();
  bool improve_prices();
  [[nodiscard]] bool is_near_its_limit() const;

  const TreeNode& node_;
  NodeBound& bound_;
  Master& master_;
  Appraiser& appraiser_;
  CliqueFinder& cliques_;
  Appraisal centre_;
  double step_;
  /// Whether the master's solution may still overload a clique that is no row.
  bool lacks_rows_ = false;
};

}  // namespace wideberth

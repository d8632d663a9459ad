// Branch and price. A column is a walk for one pair, and a row is a clique: elements that all
// interfere, so that at most one route touches them. For any prices y >= 0 on the cliques,
//
//     sum over pairs of min over walks (cost + y of the cliques touched)  -  sum of y
//
// bounds every solution, since a solution pays each price at most once. The linear program only
// suggests y; the bound is worked out from it by exact pricing, so no rounding in the program can
// make it untrue.
// The same prices bound any other node of the tree, so most nodes borrow theirs and need no
// program.
//
// That program is weak where routes cross, because fractions of routes slip past each other. So the
// tree branches first on who goes round whom: one bit for each two pairs (rules/winding.hpp), and
// one for a knot of two round a third (rules/winds.hpp). That leaves each pair a shortest path in a
// covering graph. Then it branches on a clique: one pair avoids it, or all others do. Each branch
// fixes a bit or closes an element that a walk used, so the tree is finite.
//
// The problem is NP-hard, and the tree may grow exponentially. One node with b fixed bits searches
// up to 2^b states for each node of the network and pair, and exact pricing keeps a label for each
// set of cliques paid for. Both have limits, past which the bound only stays lower.
//
// Column generation in a tree follows Barnhart, Johnson, Nemhauser, Savelsbergh and Vance, "Branch-
// and-price" (1998). The rows strengthen the pairwise ones of Ishihara and Kobayashi (2015).
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "engines/search/node_solver.hpp"
#include "routing/router.hpp"

namespace wideberth {

using SearchSpaces = PerThread<SearchSpace>;

/// The exact search for the cheapest routes of a subproblem: best bound first, in batches of nodes
/// that are solved side by side and then taken in order, so that threads change nothing but the
/// time. It can be run a little at a time.
class BranchAndPrice {
 public:
  /// `floor` is a known lower bound. With `any`, the first solution ends the search.
  BranchAndPrice(Subproblem problem, Router& router, SearchSpaces& spaces, double floor, bool any);

  /// From now on, only solutions that cost less are wanted.
  void lower_cutoff(double cost);

  /// Works until the search is finished, about this much work is done, a program is postponed or
  /// time is up. Returns the work done.
  Work run(Work budget, Program program = Program::Solve);
  /// Whether that stopped at a postponed program.
  [[nodiscard]] bool is_waiting() const { return waiting_; }

  /// Whether `best()` is proved the cheapest, or else that nothing beats the cutoff.
  [[nodiscard]] bool finished() const { return open_.empty() && stuck_bound_ >= ceiling_; }
  /// Whether more work would be of no use, because what is left does not fit in memory.
  [[nodiscard]] bool is_stuck() const { return open_.empty() && !finished(); }
  /// No solution costs less. Infinite if there is none.
  [[nodiscard]] double bound() const;
  [[nodiscard]] const std::optional<Solution>& best() const { return best_; }
  /// The latest promising walks that wind as routes can, or none. It gives each only once.
  std::vector<ColumnPtr> take_sketch() { return std::exchange(sketch_, {}); }

 private:
  struct Open {
    TreeNode node;
    std::int64_t number;
    /// Reversed, so that the heap's top is the most promising: of equal bounds, the newest.
    bool operator<(const Open& other) const {
      return node.bound != other.node.bound ? node.bound > other.node.bound : number < other.number;
    }
  };

  void push(TreeNode node);
  std::vector<TreeNode> next_batch();
  void absorb(Verdict verdict);

  Subproblem problem_;
  Lines lines_;
  Experience experience_;
  Router& router_;
  SearchSpaces& spaces_;
  PerThread<CoverCache> covers_;
  double floor_;
  bool any_;
  double cutoff_ = infinity;
  double ceiling_;
  std::vector<Open> open_;
  /// The least bound of the nodes that had to be given up.
  double stuck_bound_ = infinity;
  std::optional<Solution> best_;
  std::vector<ColumnPtr> sketch_;
  std::int64_t created_ = 0;
  std::int64_t solved_ = 0;
  bool waiting_ = false;
};

}  // namespace wideberth

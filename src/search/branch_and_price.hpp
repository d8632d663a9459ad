#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "heuristic/router.hpp"
#include "search/node_solver.hpp"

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
  std::int64_t created_ = 0;
  std::int64_t solved_ = 0;
  bool waiting_ = false;
};

}  // namespace wideberth

#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engines/search/branch_and_price.hpp"
#include "routing/occupancy.hpp"
#include "routing/router.hpp"

namespace wideberth {

/// Pairs that are solved together, with no regard to the routes of the others.
struct Cluster {
  std::vector<int> pairs;
  /// Proved for these pairs' share of any solution.
  double bound = 0;
};

/// Pairs whose routes never meet are separate problems. Each cluster is solved alone, and clusters
/// whose solutions collide are merged and solved again. The bounds of the clusters always add up to
/// a bound for the whole, and once nothing collides their solutions are the best there is.
class Decomposition {
 public:
  /// `start` has the routes that reach each cluster's bound. They may interfere even within one.
  /// With `any`, a cluster's first solution will do.
  Decomposition(Router& router, SearchSpaces& spaces, const std::vector<Cluster>& clusters,
                Layout start, bool any);

  struct Turn {
    /// For each cluster.
    Work budget;
    /// No cluster grows beyond this many pairs, if merging fewer clusters avoids it.
    int largest;
    /// Only solutions that cost less than this are wanted.
    double cutoff;
    /// The best solution so far, if any. It bounds each cluster, and takes over what is better.
    Occupancy* incumbent;
    Program program;
  };
  Work advance(const Turn& turn);

  [[nodiscard]] double bound() const;
  /// The best routes known for each cluster alone.
  [[nodiscard]] const Layout& layout() const { return layout_; }
  /// The layout with what the searches have sketched since the last call, if anything.
  std::optional<Layout> take_sketch();
  /// Whether the layout is a solution, and whether it is proved the best.
  [[nodiscard]] bool is_valid() const { return valid_; }
  [[nodiscard]] bool is_optimal() const;
  /// Whether more work would achieve nothing.
  [[nodiscard]] bool is_exhausted() const;
  /// Whether the last turn ended at a postponed program.
  [[nodiscard]] bool is_waiting() const;
  /// A cluster that has no solution below the cutoff.
  [[nodiscard]] const std::optional<std::vector<int>>& impossible() const { return impossible_; }

 private:
  struct Task : Cluster {
    /// Null once the layout holds the cluster's optimum.
    std::unique_ptr<BranchAndPrice> search;
    /// Of the routes in the layout, if they are a solution.
    double cost = infinity;
    Work spent = 0;
    bool has_news = false;
  };

  void reopen_colliding(int largest);
  void work_on(Task& task, const Turn& turn, double slack);

  Router& router_;
  SearchSpaces& spaces_;
  bool any_;
  std::vector<Task> tasks_;
  Layout layout_;
  bool valid_ = false;
  std::optional<std::vector<int>> impossible_;
};

}  // namespace wideberth

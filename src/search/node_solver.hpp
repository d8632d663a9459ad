#pragma once

#include <optional>
#include <vector>

#include "search/branching.hpp"
#include "search/master.hpp"
#include "search/pricing.hpp"
#include "search/separation.hpp"

namespace wideberth {

/// What the search needs whatever the subproblem. For one thread.
struct SearchSpace {
  explicit SearchSpace(const RoutingModel& model)
      : pricing(model.element_count()),
        separation(model.interference()),
        scratch(model.element_count()) {}

  PricingSpace pricing;
  SeparationSpace separation;
  ElementSet scratch;
  /// Made when first needed.
  std::optional<LinearProgram> program;
};

struct Solution {
  /// Simple paths that do not interfere, one for each pair.
  std::vector<Walk> walks;
  double cost = infinity;
};

/// What is left of a node. It depends on the node and the aims alone, never on a thread's caches.
struct Verdict {
  std::optional<Solution> solution;
  /// Between them they hold every solution of the node that is still wanted.
  std::vector<TreeNode> children;
  /// Time or memory ran out. The one child is the node itself.
  bool abandoned = false;
  Work work = 0;
};

struct Aims {
  /// Only solutions that cost less are wanted.
  double ceiling;
  /// No route in one of those costs this much.
  double route_limit;
  /// Whether the first solution will do.
  bool any;
  bool use_program;
};

/// The cost that a solution must undercut to count as better than one of this cost.
double ceiling_below(double cost, const RoutingModel& model);

/// Bounds one node of the tree by column and row generation, and then closes or splits it.
class NodeSolver {
 public:
  NodeSolver(const Subproblem& problem, TreeNode node, const Aims& aims, SearchSpace& space,
             CoverCache& covers, const Deadline& deadline);

  Verdict solve() &&;

 private:
  void bound_and_branch();
  bool find_cheapest();
  bool generate(Master& master);
  int price(Master& master, bool prove);
  void raise_bound(double bound);
  [[nodiscard]] bool is_beyond_horizon() const { return node_.bound >= horizon_; }
  [[nodiscard]] double radius_for(int place) const;
  void accept(std::span<const ColumnPtr> columns);
  void round(std::span<const Share> shares);
  void branch(std::span<const Share> shares, const Master* master);
  Crossing most_decisive(std::vector<Crossing> crossings, std::span<const Share> shares);

  const Subproblem& problem_;
  TreeNode node_;
  Aims aims_;
  SearchSpace& space_;
  CoverCache& covers_;
  const Deadline& deadline_;
  Pricing pricing_;
  Separation separation_;
  /// Once the bound gets this far the node is put back, or closed if this is the ceiling.
  double horizon_;
  double cheapest_sum_ = 0;
  Verdict verdict_;
};

}  // namespace wideberth

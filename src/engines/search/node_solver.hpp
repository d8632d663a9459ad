#pragma once

#include <optional>
#include <vector>

#include "engines/search/appraisal.hpp"
#include "engines/search/arbiter.hpp"
#include "engines/search/branching.hpp"
#include "engines/search/clique_finder.hpp"
#include "engines/search/master.hpp"
#include "engines/search/node_bound.hpp"
#include "engines/search/pricing.hpp"

namespace wideberth {

/// What the search needs whatever the subproblem. For one thread.
struct SearchSpace {
  explicit SearchSpace(const RoutingModel& model)
      : pricing(model.element_count()),
        cliques(model.interference()),
        scratch(model.element_count()) {}

  PricingSpace pricing;
  CliqueSpace cliques;
  ElementSet scratch;
  LinearProgram program;
};

struct Solution {
  /// Simple paths that do not interfere, one for each pair.
  std::vector<Walk> walks;
  double cost = infinity;
};

/// What is left of a node. It depends on the node, the aims and the experience alone, never on a
/// thread's caches.
struct Verdict {
  std::optional<Solution> solution;
  /// Between them they hold every solution of the node that is still wanted.
  std::vector<TreeNode> children;
  /// Time or memory ran out. The one child is the node itself.
  bool abandoned = false;
  /// The same, because its program was postponed.
  bool postponed = false;
  /// Walks that have no dispute, but may lack room. Most nodes have none.
  std::vector<ColumnPtr> sketch;
  Lessons lessons;
  Work work = 0;
};

/// What to do with a node that its cheapest walks do not settle. A tree of a few nodes is solved
/// sooner without linear programs.
enum class Program { Skip, Postpone, Solve };

struct Aims {
  /// Only solutions that cost less are wanted.
  double ceiling;
  /// Whether the first solution will do.
  bool any;
  Program program;
};

/// Bounds one node of the tree, and then closes it, splits it or puts it back.
class NodeSolver {
 public:
  NodeSolver(const Subproblem& problem, const Lines& lines, const Experience& experience,
             TreeNode node, const Aims& aims, SearchSpace& space, CoverCache& covers,
             const Deadline& deadline);

  Verdict solve() &&;

 private:
  [[nodiscard]] bool doubts_room() const;
  void bound_and_branch();
  bool find_cheapest();
  bool relax_and_branch();
  void accept(std::span<const ColumnPtr> columns);
  void round(std::span<const Share> shares);
  bool follow_precedents();
  bool settle_dispute(const Outlook& outlook);

  const Subproblem& problem_;
  const Experience& experience_;
  TreeNode node_;
  Aims aims_;
  SearchSpace& space_;
  CoverCache& covers_;
  const Deadline& deadline_;
  Pricing pricing_;
  Scout scout_;
  CliqueFinder cliques_;
  NodeBound bound_;
  Appraiser appraiser_;
  Disputes disputes_;
  Verdict verdict_;
};

}  // namespace wideberth

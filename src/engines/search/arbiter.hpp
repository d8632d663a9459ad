#pragma once

#include <span>
#include <vector>

#include "engines/search/appraisal.hpp"
#include "engines/search/detours.hpp"
#include "engines/search/disputes.hpp"

namespace wideberth {

/// Each pair's best walk at a node, under the tariff of a precedent or under none.
struct Outlook {
  PrecedentPtr precedent;
  /// In the order of the pairs.
  std::vector<Share> walks;
  std::vector<double> values;
  /// What they prove.
  double bound = 0;

  explicit Outlook(const TreeNode& node);
  Outlook(const TreeNode& node, const Appraisal& of_its_precedent);
};

/// Weighs a node's disputes by the detours that they force.
class Arbiter {
 public:
  Arbiter(const Subproblem& problem, const Disputes& disputes, const NodeBound& bound, Scout& scout)
      : problem_(problem), disputes_(disputes), bound_(bound), scout_(scout) {}

  /// Of disputes among the outlook's walks, it branches on the one that forces the longest detours
  /// either way, and bounds each child by all of them.
  std::vector<TreeNode> settle(std::span<const Dispute> disputes, const Outlook& outlook);

 private:
  [[nodiscard]] double typical_route() const { return bound_.cheapest_sum() / problem_.size(); }
  Detour detour(const Dispute& dispute, const Outlook& outlook);

  const Subproblem& problem_;
  const Disputes& disputes_;
  const NodeBound& bound_;
  Scout& scout_;
};

}  // namespace wideberth

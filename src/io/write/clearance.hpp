#pragma once

#include <vector>

#include "io/write/shapes.hpp"

namespace wideberth {

/// The terminal radius, or 0 where no distance is measured.
double waived_radius_of(const Problem& problem);

/// The bands round a result's routes. They reach half the separation to each side, so that those of
/// separated routes do not touch. The question must outlive it.
class Clearance {
 public:
  Clearance(const Question& question, const Result& result);

  [[nodiscard]] double radius() const { return radius_; }
  /// Of two or more routes, new or avoided.
  [[nodiscard]] const std::vector<NodeId>& common_terminals() const { return common_terminals_; }
  /// The terminals that all routes have in common, near which nothing at all is measured.
  [[nodiscard]] const std::vector<NodeId>& hubs() const { return hubs_; }
  /// What other routes must keep clear of: the lines or their nodes, outside the hubs' radii.
  [[nodiscard]] std::vector<Polyline> measured_parts(const std::vector<NodeId>& nodes,
                                                     std::vector<Polyline> lines) const;

 private:
  const Question& question_;
  double radius_;
  std::vector<NodeId> common_terminals_;
  std::vector<NodeId> hubs_;
};

}  // namespace wideberth

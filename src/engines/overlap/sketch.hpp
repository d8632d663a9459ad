#pragma once

#include <span>
#include <vector>

#include "core/deadline.hpp"
#include "routing/routing_model.hpp"

namespace wideberth::overlap {

/// Some nodes of a network with their edges. Each connected piece of the rest is one junction,
/// which any number of routes pass for nothing.
class Sketch {
 public:
  struct Arc {
    int tail;
    int head;
    EdgeId edge;
  };

  /// Edges whose `block` is negative are left out.
  Sketch(const RoutingModel& model, std::vector<NodeId> kept, const std::vector<int>& block,
         Watch& watch);

  [[nodiscard]] int junction_count() const { return static_cast<int>(nodes_.size()); }
  /// -1 for a piece of the rest.
  [[nodiscard]] NodeId node(int junction) const { return nodes_[junction]; }
  /// Those from one junction end where those from the next begin.
  [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
  [[nodiscard]] int first_arc(int junction) const { return first_arc_[junction]; }
  /// As junctions.
  [[nodiscard]] Pair ends(int route) const { return ends_[route]; }

 private:
  std::vector<NodeId> nodes_;
  std::vector<Arc> arcs_;
  std::vector<int> first_arc_;
  std::vector<Pair> ends_;
};

}  // namespace wideberth::overlap

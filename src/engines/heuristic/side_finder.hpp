#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "routing/layout.hpp"

namespace wideberth {

/// A* for a path that may run along other routes, but pays for crossing one. A toll on elements
/// cannot tell the two apart, so a search on a route's node also knows from which side it came. It
/// needs positions, and is for one thread.
class SideFinder {
 public:
  explicit SideFinder(const RoutingModel& model);

  /// Where routes share a node, the latest counts.
  void mark(const LaidRoute& route);
  void unmark(const LaidRoute& route);

  /// `toll` is as in `PathFinder`. Empty if there is no path.
  Walk find(int pair, const std::function<double(Element)>& toll, double crossing_toll);
  /// The states that the last search expanded.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  /// A route's way through a node.
  struct Passage {
    int pair = -1;
    NodeId before;
    NodeId after;
  };
  /// Twice the node, and one more on the left of its route.
  using State = std::int32_t;
  struct Visit {
    double cost = infinity;
    State before = -1;
    Element edge = -1;
  };

  [[nodiscard]] bool is_on_left(NodeId node, NodeId neighbour) const;
  [[nodiscard]] Walk walk_to(State state) const;

  const RoutingModel& model_;
  const Drawing& drawing_;
  std::vector<Passage> passages_;
  std::vector<Visit> visits_;
  std::vector<State> reached_;
  std::int64_t work_ = 0;
};

}  // namespace wideberth

#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/deadline.hpp"
#include "wideberth/network.hpp"

namespace wideberth {

/// An edge as seen from one of its ends.
struct Link {
  NodeId other;
  EdgeId edge : 30;
  /// Whether it can be travelled to `other`, and from there.
  bool outwards : 1;
  bool inwards : 1;
};

/// The same for an edge and its twin.
inline EdgeId street_of(const Network& network, EdgeId edge) {
  const EdgeId twin = network.edges()[edge].twin;
  return twin < 0 ? edge : std::min(edge, twin);
}

/// The edges at each node, in order of id. Loops are left out, since no route can use one.
class Adjacency {
 public:
  Adjacency(int node_count, const std::vector<Edge>& edges, Watch watch = Watch());

  [[nodiscard]] std::span<const Link> at(NodeId node) const {
    return {links_.data() + start_[node], links_.data() + start_[node + 1]};
  }

 private:
  std::vector<std::int32_t> start_;
  std::vector<Link> links_;
};

}  // namespace wideberth

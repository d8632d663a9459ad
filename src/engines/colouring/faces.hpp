#pragma once

#include <array>
#include <optional>
#include <vector>

#include "engines/colouring/overpasses.hpp"
#include "routing/routing_model.hpp"

namespace wideberth {

/// The faces of a network's drawing. Overpasses cut its edges into spans, which do not cross.
struct Faces {
  struct Span {
    EdgeId edge;
    /// They are equal at a loop, or at a span that lies on no cycle.
    std::array<int, 2> beside{-1, -1};
  };

  int count = 0;
  std::vector<Overpass> overpasses;
  std::vector<Span> spans;
  /// An edge's spans run from its source to its target, and end where the next edge's begin.
  std::vector<int> first_span;
  /// For each dart, the next one round its node or overpass. Dart 2s runs along span s, and dart
  /// 2s + 1 against it. Loops have -1.
  std::vector<int> next;
  /// For each node with an edge, a face that touches it.
  std::vector<int> at_node;

  /// The one that leaves an end of an edge.
  [[nodiscard]] int dart(EdgeId edge, bool at_source) const {
    return at_source ? 2 * first_span[edge] : 2 * first_span[edge + 1] - 1;
  }
};

/// Orders the edges at each node by their direction, and follows them round. Nothing unless Euler's
/// formula confirms that this order is a plane one, so the answer does not rest on any rounding.
std::optional<Faces> find_faces(const RoutingModel& model);

/// Whether two simple paths cross an odd number of times. Neither may end on the other.
bool cross_oddly(const RoutingModel& model, const Faces& faces, const Walk& one, const Walk& other);

}  // namespace wideberth

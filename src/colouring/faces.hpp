#pragma once

#include <array>
#include <optional>
#include <vector>

#include "interference/routing_model.hpp"

namespace wideberth {

/// The faces of a network that is drawn without crossings.
struct Faces {
  int count = 0;
  /// The two beside each edge. They are equal at a loop, or at an edge that lies on no cycle.
  std::vector<std::array<int, 2>> beside;
};

/// Orders the edges at each node by their direction, and follows them round. Nothing unless Euler's
/// formula confirms that this order is a plane one, so the answer does not rest on any rounding.
std::optional<Faces> find_faces(const RoutingModel& model);

}  // namespace wideberth

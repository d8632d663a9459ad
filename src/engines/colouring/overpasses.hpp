#pragma once

#include <array>
#include <optional>
#include <vector>

#include "network/prepared_network.hpp"

namespace wideberth {

/// A place where two edges cross without a node. The first passes from the right of the second to
/// its left.
struct Overpass {
  std::array<EdgeId, 2> edges;
  /// How many others each has passed since its source.
  std::array<int, 2> ranks;
};

/// Those of a drawn network, loops aside. Nothing if there are more of them than edges. Where three
/// edges meet in one point, rounding decides the ranks.
std::optional<std::vector<Overpass>> find_overpasses(const PreparedNetwork& network);

}  // namespace wideberth

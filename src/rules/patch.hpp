#pragma once

#include <span>
#include <vector>

#include "rules/conflict_graph.hpp"
#include "rules/winds.hpp"

namespace wideberth {

/// A clique, and what tells one visit to it from another.
///
/// A route that touches two edges within the separation of each other closes a loop with the gap
/// between them, and no other route can cross that loop. So the loop crosses the line between any
/// other pair's terminals an even number of times. A walk that comes back after an odd number is
/// therefore no route, and may be counted twice. Bit i stands for the i-th of some pairs.
struct Patch : Clique {
  /// For each member: the lines that part its end with the lower id from the middle of the patch.
  std::vector<Bits> offsets;
  /// The lines for which that argument holds.
  Bits telling = 0;
};

/// `pairs` are at most 64.
Patch make_patch(const Interference& interference, Clique clique, std::span<const int> pairs);

}  // namespace wideberth

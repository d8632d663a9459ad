#pragma once

#include <vector>

#include "core/deadline.hpp"
#include "wideberth/network.hpp"

namespace wideberth {

/// Two numberings of the same things.
struct Renumbering {
  std::vector<std::int32_t> old_of;
  std::vector<std::int32_t> new_of;
};

/// A copy of a network, without names and attributes, in which what lies near in space lies near in
/// memory. On a large network in no such order, nearly every step of a search misses the cache.
struct SortedNetwork {
  /// Every node must have a position.
  SortedNetwork(const PreparedNetwork& original, Watch watch);

  /// Whether the copy is worth making.
  static bool is_scattered(const PreparedNetwork& original);

  Renumbering nodes;
  Renumbering edges;
  Network network;
};

}  // namespace wideberth

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wideberth/read.hpp"

namespace wideberth {

/// What was understood of a file.
struct Description {
  std::string format;
  Space space;
  int nodes = 0;
  int edges = 0;
  int pairs = 0;
  /// Those without a twin in the other direction.
  int one_way_edges = 0;
  int loops = 0;
  /// Connected pieces, whatever the direction of their edges, and the nodes in the largest.
  int components = 0;
  int largest_component = 0;
  /// Places where two edges cross without a node. Not set without positions.
  std::optional<std::int64_t> crossings;
  /// False if the edges are so tangled that counting stopped early.
  bool crossings_complete = true;
  /// Measured from the positions, with twins counted once. Not set without positions.
  std::optional<double> total_length;
  /// The corners of the box round the nodes. Not set without positions.
  std::optional<Point> lowest;
  std::optional<Point> highest;
  std::vector<std::string> edge_attributes;
  /// The names of the first few nodes, to show what a pair may be called.
  std::vector<std::string> first_names;
  /// What was dropped or guessed.
  std::vector<std::string> warnings;
  std::vector<std::string> notes;
};

[[nodiscard]] Description describe(const Instance& instance);

}  // namespace wideberth

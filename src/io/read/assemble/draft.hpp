#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/read/assemble/attribute_table.hpp"
#include "io/read/text/source.hpp"
#include "wideberth/network.hpp"
#include "wideberth/problem.hpp"

namespace wideberth {

/// A line whose ends name no nodes.
struct LooseLine {
  int row = 0;
  bool one_way = false;
  std::vector<Point> points;
};

/// A length as a file wrote it, until the space is known.
struct WrittenLength {
  std::string text;
  Place place;
};

/// What has been read so far. `finish` turns it into an instance.
struct Draft {
  /// Positions are as the file gives them under x and y, or as geometry.
  NetworkData graph;
  /// For each node, until the space is settled. The first list may be shorter.
  std::vector<std::optional<Point>> lonlats;
  std::vector<Place> places;

  /// Each edge or feature of lines in the input is a row.
  int rows = 0;
  AttributeTable attributes;
  /// For each edge.
  std::vector<Origin> origins;
  std::vector<LooseLine> lines;

  /// What the file declares, for `parse_crs`, or nothing.
  std::string crs;
  Problem problem;
  std::optional<WrittenLength> separation;
  std::optional<WrittenLength> terminal_radius;

  std::string format;
  std::vector<std::string> warnings;
  std::vector<std::string> notes;
};

/// Calls `visit(Point&)` for every position of nodes, edges and lines.
template <typename Visit>
void for_each_position(Draft& draft, Visit&& visit) {
  for (Node& node : draft.graph.nodes) {
    if (node.position) visit(*node.position);
  }
  for (Edge& edge : draft.graph.edges) {
    for (Point& point : edge.geometry) visit(point);
  }
  for (LooseLine& line : draft.lines) {
    for (Point& point : line.points) visit(point);
  }
}

/// In groups, a dropped edge's twin takes its place.
void drop_edges(Draft& draft, const std::vector<bool>& dropped);
/// Drops their edges too. Throws `InputError` if one is a terminal.
void drop_nodes(Draft& draft, const std::vector<bool>& dropped);

}  // namespace wideberth

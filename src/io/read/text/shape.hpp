#pragma once

#include <string_view>
#include <vector>

#include "io/read/text/json_cursor.hpp"
#include "wideberth/network.hpp"

namespace wideberth {

/// The geometry of a feature, as far as a network has a use for it. Heights are left out.
struct Shape {
  std::vector<Point> points;
  /// None is empty.
  std::vector<std::vector<Point>> lines;

  [[nodiscard]] bool empty() const { return points.empty() && lines.empty(); }
};

/// Whether a text starts like a geometry in Well-Known Text.
bool is_wkt(std::string_view text);
/// Throws at `place` if the text is malformed.
Shape parse_wkt(std::string_view text, const Place& place);

/// Reads a GeoJSON geometry, or bare coordinates: a position, a line or a list of lines.
void read_json_shape(JsonCursor& json, Shape& shape);

}  // namespace wideberth

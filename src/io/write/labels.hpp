#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "io/write/shapes.hpp"

namespace wideberth {

/// A generous guess at the pixels that a line of text takes, since the viewer picks the font.
double text_width(std::string_view text, double font_size);

/// Finds room for labels, first come first served. No label overlaps another or a symbol, and each
/// covers as little of the lines as it can. Everything is in pixels.
class LabelPlacer {
 public:
  struct Place {
    /// Of the text's anchor, on its baseline, from the point that it labels.
    Point offset;
    /// "start", "middle" or "end".
    const char* anchor;
  };

  LabelPlacer(double width, double height);

  void add_line(const Polyline& line);
  void add_symbol(Point at, double radius);
  void add_obstacle(Point corner, double width, double height);

  /// Nothing if there is no room. A `modest` label would rather be left out than cover a line.
  [[nodiscard]] std::optional<Place> place(Point at, double radius, std::string_view text,
                                           double font_size, bool modest);

 private:
  enum class Use : char { Free, Line, Taken };
  struct Rectangle {
    double left, top, right, bottom;
  };

  template <typename Visit>
  void each_cell(const Rectangle& area, Visit&& visit);
  /// How many cells of lines it covers, or nothing if it is not allowed.
  [[nodiscard]] std::optional<int> harm_of(const Rectangle& area);

  static constexpr int cell_size = 2;
  int columns_;
  int rows_;
  std::vector<Use> cells_;
};

}  // namespace wideberth

#pragma once

#include <vector>

#include "io/write/projection.hpp"

namespace wideberth {

/// What a map shows, and where each position falls in it. Pixels count from the top left corner.
class Frame {
 public:
  /// Shows the whole network, unless `focus` takes only a small part of it. At least `margin`, in
  /// the network's unit, is left round the focus.
  static Frame around(const Network& network, const std::vector<Point>& focus, double margin);

  [[nodiscard]] const Projection& projection() const { return projection_; }
  [[nodiscard]] double width() const { return width_; }
  [[nodiscard]] double height() const { return height_; }
  /// Pixels for each of the network's units.
  [[nodiscard]] double scale() const { return scale_; }

  [[nodiscard]] Point pixel(Point position) const { return to_pixel(projection_(position)); }
  /// Projected points as pixels: once, and again wherever the picture repeats them in view.
  [[nodiscard]] std::vector<Polyline> pixels(const Polyline& flat) const;
  /// Whether the box round two pixels meets the frame.
  [[nodiscard]] bool shows(Point a, Point b) const;

 private:
  Frame(const Projection& projection, const Box& shown);
  [[nodiscard]] Point to_pixel(Point flat) const;

  Projection projection_;
  Point middle_;
  double width_;
  double height_;
  double scale_;
};

}  // namespace wideberth

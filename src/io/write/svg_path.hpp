#pragma once

#include <cstdint>
#include <string>

#include "io/write/shapes.hpp"

namespace wideberth {

/// The `d` attribute of an SVG path, kept short: rounded, relative, and without repeated points.
class SvgPath {
 public:
  /// Rounds to a tenth of a pixel, or to a hundredth if `fine`.
  explicit SvgPath(bool fine) : steps_per_pixel_(fine ? 100 : 10) {}

  /// Carries on from the last point if it starts there. Draws nothing to a point that is NaN.
  void add_segment(Point from, Point to);
  /// A line that rounds to one point still shows, as its round caps.
  void add_line(const Polyline& line);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  struct Rounded {
    std::int64_t x = 0;
    std::int64_t y = 0;
    friend bool operator==(const Rounded&, const Rounded&) = default;
  };

  [[nodiscard]] Rounded rounded(Point p) const;
  void step(char command, Rounded to);
  void append(std::int64_t steps);

  int steps_per_pixel_;
  std::string text_;
  Rounded pen_;
  bool pen_is_down_ = false;
};

}  // namespace wideberth

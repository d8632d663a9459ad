#pragma once

#include <vector>

#include "geometry/surface.hpp"
#include "io/write/shapes.hpp"

namespace wideberth {

/// Flattens a network's space for a picture, keeping its unit, with north up.
///
/// The plane stays as it is. A region of the globe is seen from above its middle, in the azimuthal
/// equidistant projection, to which the date line and the poles are nothing special. Anything wider
/// is drawn in the equirectangular projection, cut along a meridian that avoids what matters.
class Projection {
 public:
  /// Suits a picture of `subject`, and avoids cutting through `focus`.
  Projection(Coordinates coordinates, const std::vector<Point>& subject,
             const std::vector<Point>& focus);

  /// Not a number on the far side of the globe from a region.
  [[nodiscard]] Point operator()(Point p) const;
  /// The line, following geodesics. It runs on past the cut rather than jump.
  [[nodiscard]] Polyline trace(const Polyline& line) const;
  /// The outline of everything within `radius` of a short segment, clockwise.
  [[nodiscard]] Polyline capsule(const Segment& segment, double radius) const;

  /// The picture repeats at this width, or not at all if it is 0.
  [[nodiscard]] double period() const;
  /// Whether one scale holds, to a percent or so, all over the subject.
  [[nodiscard]] bool has_one_scale() const { return has_one_scale_; }

 private:
  enum class Kind { Plane, Azimuthal, Equirectangular };

  Surface surface_;
  Kind kind_ = Kind::Plane;
  bool has_one_scale_ = true;
  Vec3 centre_;
  Vec3 up_;
  Vec3 east_;
  Vec3 north_;
  double central_meridian_ = 0;
};

}  // namespace wideberth

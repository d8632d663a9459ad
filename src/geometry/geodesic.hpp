#pragma once

#include <GeographicLib/GeodesicLine.hpp>

#include "geometry/surface.hpp"

namespace wideberth {

double geodesic_distance(Point a, Point b);

/// A segment of the WGS84 ellipsoid. Places on it are given in metres from its start.
class GeodesicArc {
 public:
  explicit GeodesicArc(const Segment& segment);

  [[nodiscard]] double length() const { return line_.Distance(); }
  [[nodiscard]] Point at(double metres) const;

  struct Foot {
    double metres;
    double distance;
  };
  /// The place nearest to `p`, searched for from a first guess.
  [[nodiscard]] Foot nearest(Point p, double guess) const;

  /// The place between `inside` and `outside` that is `radius` from `centre`.
  [[nodiscard]] double leaves_disc(Point centre, double radius, double inside,
                                   double outside) const;

  /// Whether the ends of `other` lie on opposite sides of this arc's geodesic.
  [[nodiscard]] bool separates(const Segment& other) const;

 private:
  struct Sight {
    double distance;
    /// Of the angle between the arc's heading and the way to the point.
    double cosine;
  };
  [[nodiscard]] Sight sight(double metres, Point p) const;

  Segment ends_;
  GeographicLib::GeodesicLine line_;
};

}  // namespace wideberth

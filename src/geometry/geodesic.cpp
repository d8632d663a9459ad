#include "geometry/geodesic.hpp"

#include <GeographicLib/Geodesic.hpp>
#include <algorithm>
#include <cmath>

namespace wideberth {
namespace {

using GeographicLib::Geodesic;
using GeographicLib::Math;

constexpr double mean_radius = 6'371'008.8;

}  // namespace

double geodesic_distance(Point a, Point b) {
  double distance = 0;
  Geodesic::WGS84().Inverse(a.y, a.x, b.y, b.x, distance);
  return distance;
}

GeodesicArc::GeodesicArc(const Segment& segment)
    : ends_(segment),
      line_(Geodesic::WGS84().InverseLine(
          segment.a.y, segment.a.x, segment.b.y, segment.b.x,
          Geodesic::LATITUDE | Geodesic::LONGITUDE | Geodesic::AZIMUTH | Geodesic::DISTANCE_IN)) {}

Point GeodesicArc::at(double metres) const {
  if (metres <= 0) return ends_.a;
  if (metres >= length()) return ends_.b;
  Point p;
  line_.Position(metres, p.y, p.x);
  return p;
}

GeodesicArc::Sight GeodesicArc::sight(double metres, Point p) const {
  Point here;
  double heading = 0;
  line_.Position(metres, here.y, here.x, heading);
  double distance = 0;
  double bearing = 0;
  double arrival = 0;
  Geodesic::WGS84().Inverse(here.y, here.x, p.y, p.x, distance, bearing, arrival);
  return {distance, Math::cosd(bearing - heading)};
}

GeodesicArc::Foot GeodesicArc::nearest(Point p, double guess) const {
  Foot best{guess, infinity};
  double metres = guess;
  // Each step solves the right triangle on a sphere, which gains two digits or more.
  for (int step = 0; step < 12; ++step) {
    const auto [distance, cosine] = sight(metres, p);
    if (distance < best.distance) best = {metres, distance};
    const double angle = distance / mean_radius;
    const double ahead = mean_radius * std::atan2(std::sin(angle) * cosine, std::cos(angle));
    const double next = std::clamp(metres + ahead, 0.0, length());
    // The distance is flat at its least, so its error is the square of this one.
    if (std::abs(next - metres) <= 1e-6 * distance + 1e-8) break;
    metres = next;
  }
  return best;
}

double GeodesicArc::leaves_disc(Point centre, double radius, double inside, double outside) const {
  double metres = outside;
  // Newton's method, which falls back on bisection when it leaves the bracket.
  for (int step = 0; step < 60; ++step) {
    const auto [distance, cosine] = sight(metres, centre);
    if (std::abs(distance - radius) <= 2e-8) break;
    (distance > radius ? outside : inside) = metres;
    metres += (distance - radius) / cosine;
    if (!((metres - inside) * (outside - metres) > 0)) metres = (inside + outside) / 2;
  }
  return metres;
}

bool GeodesicArc::separates(const Segment& other) const {
  const auto side = [&](Point p) {
    double bearing = 0;
    double arrival = 0;
    Geodesic::WGS84().Inverse(ends_.a.y, ends_.a.x, p.y, p.x, bearing, arrival);
    return Math::sind(bearing - line_.Azimuth());
  };
  // Bearings to points on the geodesic itself are only this exact.
  constexpr double noise = 1e-13;
  const double one = side(other.a);
  const double two = side(other.b);
  return std::min(one, two) < -noise && std::max(one, two) > noise;
}

}  // namespace wideberth

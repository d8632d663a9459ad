#include "io/write/projection.hpp"

#include <GeographicLib/Geodesic.hpp>
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace wideberth {
namespace {

constexpr double mean_earth_radius = 6'371'009;
constexpr double radians_per_degree = std::numbers::pi / 180;
constexpr double metres_per_degree = mean_earth_radius * radians_per_degree;

/// The direction of the vertical at a position.
Vec3 vertical_at(Point p) {
  const double longitude = p.x * radians_per_degree;
  const double latitude = p.y * radians_per_degree;
  return {std::cos(latitude) * std::cos(longitude), std::cos(latitude) * std::sin(longitude),
          std::sin(latitude)};
}

struct Lune {
  double middle = 180;
  double width = 0;
};

/// The widest range of longitudes that holds none of the points.
Lune emptiest_lune(const std::vector<Point>& points) {
  constexpr int count = 72;
  constexpr double step = 360.0 / count;
  std::array<bool, count> taken{};
  for (const Point p : points) taken[static_cast<int>((p.x + 720) / step) % count] = true;
  Lune widest;
  int run = 0;
  for (int i = 0; i < 2 * count; ++i) {
    run = taken[i % count] ? 0 : std::min(run + 1, count);
    if (run * step > widest.width) widest = {(i + 1 - run / 2.0) * step, run * step};
  }
  return widest;
}

double meridian_to_cut(const std::vector<Point>& subject, const std::vector<Point>& focus) {
  if (const Lune empty = emptiest_lune(subject); empty.width >= 20) return empty.middle;
  const auto near_date_line = [](Point p) { return std::abs(std::remainder(p.x, 360)) > 170; };
  return std::ranges::any_of(focus, near_date_line) ? emptiest_lune(focus).middle : 180;
}

}  // namespace

Projection::Projection(Coordinates coordinates, const std::vector<Point>& subject,
                       const std::vector<Point>& focus)
    : surface_(coordinates) {
  if (!surface_.is_globe()) return;
  Box box;
  for (const Point p : subject) box.add(vertical_at(p));
  const Vec3 middle = box.low + box.high;
  const Point centre{std::atan2(middle.y, middle.x) / radians_per_degree,
                     std::atan2(middle.z, std::hypot(middle.x, middle.y)) / radians_per_degree};
  centre_ = surface_.embed(centre);
  up_ = vertical_at(centre);
  east_ = vertical_at({centre.x + 90, 0});
  north_ = cross(up_, east_);

  double least_cosine = 1;
  for (const Point p : subject) least_cosine = std::min(least_cosine, dot(vertical_at(p), up_));
  const double reach_degrees = std::acos(std::max(-1.0, least_cosine)) / radians_per_degree;
  has_one_scale_ = reach_degrees < 15;
  kind_ = reach_degrees < 65 ? Kind::Azimuthal : Kind::Equirectangular;
  if (kind_ == Kind::Equirectangular) central_meridian_ = meridian_to_cut(subject, focus) - 180;
}

double Projection::period() const {
  return kind_ == Kind::Equirectangular ? 360 * metres_per_degree : 0;
}

Point Projection::operator()(Point p) const {
  if (kind_ == Kind::Plane) return p;
  if (kind_ == Kind::Equirectangular) {
    return {std::remainder(p.x - central_meridian_, 360) * metres_per_degree,
            p.y * metres_per_degree};
  }
  const Vec3 offset = surface_.embed(p) - centre_;
  const double x = dot(offset, east_);
  const double y = dot(offset, north_);
  const double seen = std::sqrt(x * x + y * y);
  const double angle = std::atan2(seen, mean_earth_radius + dot(offset, up_));
  if (angle > 150 * radians_per_degree) return {std::nan(""), std::nan("")};
  const double stretch = seen > 0 ? angle * mean_earth_radius / seen : 1;
  return {stretch * x, stretch * y};
}

Polyline Projection::trace(const Polyline& line) const {
  Polyline flat = in_short_pieces(surface_, line);
  if (period() > 0) flat = along_geodesics(flat);
  for (std::size_t i = 0; i < flat.size(); ++i) {
    flat[i] = (*this)(flat[i]);
    if (i == 0 || period() == 0) continue;
    flat[i].x = flat[i - 1].x + std::remainder(flat[i].x - flat[i - 1].x, period());
  }
  return flat;
}

Polyline Projection::capsule(const Segment& segment, double radius) const {
  const GeographicLib::Geodesic& earth = GeographicLib::Geodesic::WGS84();
  double leaving = 0;
  double arriving = 0;
  if (segment.a != segment.b) {
    earth.Inverse(segment.a.y, segment.a.x, segment.b.y, segment.b.x, leaving, arriving);
  }
  radius = std::min(radius, 85 * metres_per_degree);
  const int steps = segment.a == segment.b ? 24 : 8;
  Polyline ring;
  const auto add_half_circle = [&](Point centre, double first_azimuth) {
    for (int i = 0; i <= steps; ++i) {
      Point p;
      earth.Direct(centre.y, centre.x, first_azimuth + 180.0 * i / steps, radius, p.y, p.x);
      ring.push_back(p);
    }
  };
  add_half_circle(segment.b, arriving - 90);
  add_half_circle(segment.a, leaving + 90);
  ring.push_back(ring.front());

  Polyline flat = trace(ring);
  if (period() > 0 && std::abs(flat.back().x - flat.front().x) > period() / 2) {
    // It holds a pole, which is a whole side of this picture.
    const double pole = std::copysign(90 * metres_per_degree, segment.a.y);
    flat.insert(flat.end(), {{flat.back().x, pole}, {flat.front().x, pole}});
  }
  return flat;
}

}  // namespace wideberth

// Doubles are rationals, and no predicate here minds a change of scale. So each multiplies its
// points by a common denominator and works with whole numbers.

#include "schrijver/exact.hpp"

#include <algorithm>
#include <array>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdint>
#include <limits>

namespace wideberth::schrijver {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<512, 0>,
                                              boost::multiprecision::et_off>;

struct WholePoint {
  Integer x;
  Integer y;
};

WholePoint operator+(const WholePoint& a, const WholePoint& b) { return {a.x + b.x, a.y + b.y}; }
WholePoint operator-(const WholePoint& a, const WholePoint& b) { return {a.x - b.x, a.y - b.y}; }
WholePoint scaled(const WholePoint& p, const Integer& by) { return {p.x * by, p.y * by}; }
Integer inner(const WholePoint& a, const WholePoint& b) { return a.x * b.x + a.y * b.y; }

template <std::size_t Count>
std::array<WholePoint, Count> made_whole(const std::array<Point, Count>& points) {
  constexpr int digits = std::numeric_limits<double>::digits;
  int least = std::numeric_limits<double>::max_exponent;
  for (const Point p : points) {
    for (const double value : {p.x, p.y}) {
      if (value != 0) least = std::min(least, std::ilogb(value));
    }
  }
  const auto whole = [&](double value) {
    if (value == 0) return Integer(0);
    const int exponent = std::ilogb(value);
    const auto mantissa = static_cast<std::int64_t>(std::ldexp(value, digits - 1 - exponent));
    return Integer(mantissa) * (Integer(1) << (exponent - least));
  };
  std::array<WholePoint, Count> result;
  for (std::size_t i = 0; i < Count; ++i) result[i] = {whole(points[i].x), whole(points[i].y)};
  return result;
}

/// The sign of the sum of two products of differences, or 0 if doubles cannot tell.
int sure_sign(double one, double other) {
  // The first term bounds the rounding, and the second any underflow.
  const double error = 4e-16 * (std::abs(one) + std::abs(other)) + 1e-300;
  if (std::abs(one + other) <= error) return 0;
  return one + other > 0 ? 1 : -1;
}

int side(const WholePoint& a, const WholePoint& b, const WholePoint& c) {
  return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)).sign();
}

int side(Point a, Point b, Point c) { return orientation(a, b, c); }

template <typename P>
bool meet(const P& a, const P& b, const P& c, const P& d) {
  const auto overlap = [](const auto& p, const auto& q, const auto& r, const auto& s) {
    return std::min(p, q) <= std::max(r, s) && std::min(r, s) <= std::max(p, q);
  };
  return overlap(a.x, b.x, c.x, d.x) && overlap(a.y, b.y, c.y, d.y) &&
         side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0;
}

}  // namespace

int orientation(Point a, Point b, Point c) {
  if (const int sign = sure_sign((b.x - a.x) * (c.y - a.y), (a.y - b.y) * (c.x - a.x))) return sign;
  if (c == a || c == b || (a.x == b.x && a.x == c.x) || (a.y == b.y && a.y == c.y)) return 0;
  const auto [p, q, r] = made_whole(std::array{a, b, c});
  return side(p, q, r);
}

bool segments_meet(const Segment& one, const Segment& other) {
  return meet(one.a, one.b, other.a, other.b);
}

bool meets_shortest_segment(const Segment& piece, Point from, const Segment& to) {
  if (piece.a == from || piece.b == from) return true;
  const auto [u, a, b, c, d] = made_whole(std::array{from, to.a, to.b, piece.a, piece.b});
  // The foot of the perpendicular is a + (b - a) · reached / span.
  const Integer reached = inner(u - a, b - a);
  const Integer span = inner(b - a, b - a);
  if (reached <= 0) return segments_meet(piece, {from, to.a});
  if (reached >= span) return segments_meet(piece, {from, to.b});
  const WholePoint foot = scaled(a, span) + scaled(b - a, reached);
  return meet(scaled(u, span), foot, scaled(c, span), scaled(d, span));
}

bool in_disk_on(const Segment& diameter, Point p) {
  const int sign = sure_sign((diameter.a.x - p.x) * (diameter.b.x - p.x),
                             (diameter.a.y - p.y) * (diameter.b.y - p.y));
  if (sign != 0) return sign < 0;
  const auto [a, b, c] = made_whole(std::array{diameter.a, diameter.b, p});
  return inner(a - c, b - c) <= 0;
}

}  // namespace wideberth::schrijver

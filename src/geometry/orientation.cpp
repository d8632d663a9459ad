#include "geometry/orientation.hpp"

#include <array>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>

namespace wideberth {
namespace {

using Whole = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                            boost::multiprecision::et_off>;
using WholeRow = std::array<Whole, 3>;

Whole determinant(const WholeRow& a, const WholeRow& b, const WholeRow& c) {
  return a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) +
         a[2] * (b[0] * c[1] - b[1] * c[0]);
}

/// The directions, all multiplied by one power of two that makes them whole.
std::array<WholeRow, 3> whole_rows(const std::array<Vec3, 3>& rows) {
  int least = 0;
  for (const Vec3& row : rows) {
    for (const double value : {row.x, row.y, row.z}) {
      if (value != 0) least = std::min(least, std::ilogb(value) + 1);
    }
  }
  const auto whole = [&](double value) {
    int exponent = 0;
    const auto digits = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), 53));
    return Whole(digits) * (Whole(1) << (exponent - least));
  };
  const auto row = [&](Vec3 v) { return WholeRow{whole(v.x), whole(v.y), whole(v.z)}; };
  return {row(rows[0]), row(rows[1]), row(rows[2])};
}

/// Ray i moves by e * (1, i, i^2) for a vanishing e. The determinant is then a cubic in e whose
/// last coefficient is Vandermonde's, so the first that is not zero gives the sign.
int exact_turn(const Ray& a, const Ray& b, const Ray& c) {
  const auto [p, q, r] = whole_rows({a.direction, b.direction, c.direction});
  if (const int sign = determinant(p, q, r).sign(); sign != 0) return sign;
  const auto shift = [](std::int64_t id) { return WholeRow{1, id, id * id}; };
  const WholeRow u = shift(a.id);
  const WholeRow v = shift(b.id);
  const WholeRow w = shift(c.id);
  const Whole linear = determinant(u, q, r) + determinant(p, v, r) + determinant(p, q, w);
  if (linear != 0) return linear.sign();
  const Whole square = determinant(p, v, w) + determinant(u, q, w) + determinant(u, v, r);
  return square != 0 ? square.sign() : determinant(u, v, w).sign();
}

}  // namespace

int turn(const Ray& a, const Ray& b, const Ray& c) {
  if (a.id == b.id || b.id == c.id || a.id == c.id) return 0;
  const Vec3 p = a.direction;
  const Vec3 u = b.direction - p;
  const Vec3 v = c.direction - p;
  const double value = dot(cross(u, v), p);
  const double terms = std::abs(p.x) * (std::abs(u.y * v.z) + std::abs(u.z * v.y)) +
                       std::abs(p.y) * (std::abs(u.z * v.x) + std::abs(u.x * v.z)) +
                       std::abs(p.z) * (std::abs(u.x * v.y) + std::abs(u.y * v.x));
  // Each term has been rounded at most seven times.
  if (std::abs(value) > 1e-15 * terms + 1e-290) return value > 0 ? 1 : -1;
  return exact_turn(a, b, c);
}

int signed_crossing(const Ray& a, const Ray& b, const Ray& s, const Ray& t) {
  const int side = turn(s, t, b);
  if (side == 0 || turn(s, t, a) != -side) return 0;
  // Comparing with `side`, and not just with each other, rules out the far side of the globe.
  return turn(a, b, s) == side && turn(a, b, t) == -side ? side : 0;
}

}  // namespace wideberth

#pragma once

#include <cstdint>

#include "geometry/vec3.hpp"

namespace wideberth {

/// A direction from the origin: a point of the globe, or (x, y, 1) for a point of the plane.
struct Ray {
  Vec3 direction;
  /// Rays with different ids are treated as in general position, even if they coincide.
  std::int32_t id;
};

/// +1 if the rays turn anticlockwise, else -1; 0 only if two ids are equal. Exact. Ties are broken
/// as if every ray were moved a little, in a way that depends on its id alone, so all answers
/// together describe one real drawing.
int turn(const Ray& a, const Ray& b, const Ray& c);

/// +1 if the arc from `a` to `b` crosses the arc from `s` to `t` from its right to its left, -1 the
/// other way, and 0 if they do not cross or have an end in common.
int signed_crossing(const Ray& a, const Ray& b, const Ray& s, const Ray& t);

}  // namespace wideberth

#include "geometry/chord.hpp"

namespace wideberth {

ChordGap inner_gap(const Chord& one, const Chord& other) {
  const Vec3 u = one.b - one.a;
  const Vec3 v = other.b - other.a;
  const Vec3 w = other.a - one.a;
  const Vec3 normal = cross(u, v);
  const double size = dot(normal, normal);
  // Between chords this nearly parallel the normal is noise, and an end is as close.
  if (size <= 1e-29 * dot(u, u) * dot(v, v)) return {};
  const double s = dot(cross(w, v), normal);
  const double t = dot(cross(w, u), normal);
  if (s <= 0 || s >= size || t <= 0 || t >= size) return {};
  const double height = dot(w, normal);
  const ChordGap inside{height * height / size, s / size, t / size};
  // Rounding can put the crossing of nearly collinear chords anywhere, so confirm it.
  const double confirmed = squared_gap(w + inside.second * v, {{}, u});
  const bool real = confirmed <= 2 * inside.squared + 1e-28 * (dot(u, u) + dot(v, v));
  return real ? inside : ChordGap{};
}

ChordGap chord_gap(const Chord& one, const Chord& other) {
  ChordGap best = inner_gap(one, other);
  for (const double end : {0.0, 1.0}) {
    const Vec3 p = end == 0 ? one.a : one.b;
    const double on_other = nearest_fraction(p, other);
    if (const double squared = squared_gap(p, other, on_other); squared < best.squared) {
      best = {squared, end, on_other};
    }
    const Vec3 q = end == 0 ? other.a : other.b;
    const double on_one = nearest_fraction(q, one);
    if (const double squared = squared_gap(q, one, on_one); squared < best.squared) {
      best = {squared, on_one, end};
    }
  }
  return best;
}

}  // namespace wideberth

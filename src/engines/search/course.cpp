#include "engines/search/course.hpp"

#include <algorithm>

namespace wideberth {

Course Course::with_bit(int other, bool odd) const {
  Course course = *this;
  course.fixed_ |= bit(other);
  if (odd) course.required_ |= bit(other);
  return course;
}

Course Course::with_knot(Knot knot) const {
  Course course = *this;
  int at = course.knot_count_++;
  for (; at > 0 && knot.code() < knots_[at - 1].code(); --at) course.knots_[at] = knots_[at - 1];
  course.knots_[at] = knot;
  return course;
}

bool Course::admits(const Winds& winds) const {
  return (winds.bits & fixed_) == required_ &&
         std::ranges::all_of(knots(), [&](Knot knot) { return knot.is_odd_in(winds) == knot.odd; });
}

bool Course::narrows(const Course& wider) const {
  return (wider.fixed_ & ~fixed_) == 0 && (required_ & wider.fixed_) == wider.required_ &&
         std::ranges::includes(knots(), wider.knots(), {}, &Knot::code, &Knot::code);
}

std::size_t hash_value(const Course& course) {
  constexpr std::uint64_t stir = 0x9E3779B97F4A7C15U;
  std::uint64_t hash = course.fixed_ * stir + course.required_;
  for (const Knot knot : course.knots()) hash = hash * stir + knot.code();
  return hash;
}

}  // namespace wideberth

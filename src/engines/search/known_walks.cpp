#include "engines/search/known_walks.hpp"

#include <algorithm>

namespace wideberth {

const Sighting* KnownWalks::find(int place, const Course& course) const {
  const auto found = places_[place].by_course.find(course);
  return found == places_[place].by_course.end() ? nullptr : &found->second;
}

Sighting KnownWalks::infer(int place, const Course& course, double radius) const {
  Sighting best{place, course, 0, radius};
  for (const Sighting& wider : places_[place].searched) {
    if (!course.narrows(wider.course)) continue;
    if (wider.column && course.admits(wider.column->winds) && wider.answers(radius, infinity))
      return {place, course, wider.least, wider.radius, wider.column};
    best.least = std::max(best.least, wider.least_within(radius));
  }
  return best;
}

void KnownWalks::add(Sighting sighting) {
  Place& place = places_[sighting.place];
  Sighting& known = place.by_course[sighting.course];
  // Another node of the same batch may have looked further.
  if (known.least > sighting.least && known.radius >= sighting.radius) return;
  if (sighting.is_new) {
    const auto earlier = std::ranges::find(place.searched, sighting.course, &Sighting::course);
    (earlier == place.searched.end() ? place.searched.emplace_back() : *earlier) = sighting;
  }
  known = std::move(sighting);
}

}  // namespace wideberth

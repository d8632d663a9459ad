#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <utility>
#include <vector>

#include "engines/search/subproblem.hpp"

namespace wideberth {

/// The best walk of a pair among those that keep to a course.
struct Sighting {
  int place;
  Course course;
  /// No such walk has a lower value, unless it costs `radius` or more.
  double least = 0;
  double radius = infinity;
  /// One that has just that value, if it is known.
  ColumnPtr column;
  /// Whether it took a search, or only followed from other sightings.
  bool is_new = false;

  /// A value is at least a cost.
  [[nodiscard]] double least_within(double other_radius) const {
    return other_radius <= radius ? least : std::min(least, radius);
  }
  /// Whether a search with these limits would find nothing more.
  [[nodiscard]] bool answers(double other_radius, double threshold) const {
    return least_within(other_radius) >= (column ? std::min(least, threshold) : threshold);
  }
};

/// The best walks found so far under one tariff. A tree of 100,000 nodes asks about only a few
/// thousand.
class KnownWalks {
 public:
  explicit KnownWalks(int pair_count) : places_(pair_count) {}

  /// Null unless this very course was asked about.
  [[nodiscard]] const Sighting* find(int place, const Course& course) const;
  /// What follows from the walks for wider courses: they are no worse, and may happen to fit.
  [[nodiscard]] Sighting infer(int place, const Course& course, double radius) const;
  void add(Sighting sighting);

 private:
  struct Place {
    boost::unordered_flat_map<Course, Sighting> by_course;
    /// Those from which others may follow.
    std::vector<Sighting> searched;
  };
  std::vector<Place> places_;
};

}  // namespace wideberth

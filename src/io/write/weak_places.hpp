#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wideberth/query.hpp"

namespace wideberth {

/// Weak stretches that adjoin or face each other, as one thing to look at.
struct WeakPlace {
  std::string letter;
  /// Of the route that has the most there.
  double shared = 0;
  double close = 0;
  /// The least distance between routes, unless all that they share is a group.
  std::optional<double> nearest;
  /// Not set without positions.
  std::optional<Point> at;
  /// They point into the list that they came from.
  std::vector<const WeakStretch*> stretches;
};

/// "A" to "Z", then "AA".
std::string place_letter(int place);
std::vector<WeakPlace> weak_places(const Question& question, const std::vector<WeakStretch>& weak);

void sort_worst_first(std::vector<WeakPlace>& places);

/// An amount of overlap: a length, or a number of nodes.
std::string overlap_text(const Question& question, double amount);
/// "120 m shared, 35 m close".
std::string weakness_text(const Question& question, double shared, double close);
/// The streets, link or node that a stretch lies on, or nothing.
std::string ground_text(const Question& question, const WeakStretch& stretch);
/// Its streets and groups, and its position.
std::string place_text(const Question& question, const WeakPlace& place);
/// That, and how far along which routes it lies.
std::string where_text(const Question& question, const WeakPlace& place);

}  // namespace wideberth

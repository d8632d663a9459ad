#pragma once

#include <span>
#include <vector>

#include "geometry/surface.hpp"
#include "verify/part_tree.hpp"

namespace wideberth {

/// Two parts within reach of each other.
struct PartContact {
  int first = 0;
  int second = 0;
  Gap gap;
};

/// An unbroken part of one track that is within reach of another.
struct CloseLine {
  int first_track = 0;
  int second_track = 0;
  Gap closest;
  std::vector<Point> line;
};

/// Joins contacts into lines on their first tracks, whose parts must be in order of travel.
std::vector<CloseLine> trace_close_lines(const Surface& surface, std::span<const TrackPart> parts,
                                         std::vector<PartContact> contacts, double reach);

}  // namespace wideberth

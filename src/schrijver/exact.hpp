#pragma once

#include "geometry/surface.hpp"
#include "wideberth/network.hpp"

// Predicates on points of the plane, with no rounding error.

namespace wideberth::schrijver {

/// From left to right, and then upwards.
inline bool comes_before(Point a, Point b) { return a.x != b.x ? a.x < b.x : a.y < b.y; }

/// 1 if `c` lies left of the line from `a` to `b`, -1 if it lies right of it, else 0.
int orientation(Point a, Point b, Point c);

/// Whether two closed segments have a point in common.
bool segments_meet(const Segment& one, const Segment& other);

/// Whether `piece` meets the shortest segment from a point to a segment: the paper's L_ue. Its far
/// end may be the foot of a perpendicular, which no double can hold.
bool meets_shortest_segment(const Segment& piece, Point from, const Segment& to);

/// Whether `p` lies in the closed disk of which `diameter` is a diameter.
bool in_disk_on(const Segment& diameter, Point p);

}  // namespace wideberth::schrijver

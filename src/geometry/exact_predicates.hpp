#pragma once

#include "wideberth/network.hpp"

namespace wideberth {

// Both signs are exact as long as no product of four coordinates overflows or underflows.

/// Positive if a, b, c turn left, negative if they turn right, and 0 if they lie on a line.
double exact_turn(Point a, Point b, Point c);

/// Positive if `p` lies inside the circle through a, b, c, which turn left, and 0 if it lies on it.
double exact_in_circle(Point a, Point b, Point c, Point p);

}  // namespace wideberth

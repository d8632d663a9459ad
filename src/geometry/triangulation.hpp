#pragma once

#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "wideberth/network.hpp"

namespace wideberth {

/// The Delaunay triangulation of points of the plane, and of one more at infinity.
struct Triangulation {
  static constexpr int infinite = -1;

  /// An edge, with the third corners of the triangles on either side.
  struct Side {
    int from;
    int to;
    int left;
    int right;
  };
  std::vector<Side> sides;
  /// Pairs of the first point at some position, and a later one, which has no sides.
  std::vector<std::pair<int, int>> repeats;
};

/// Exact for any finite points, also on one line or one circle, and the same on every platform.
/// Calls `poll`, which may throw, now and then.
Triangulation triangulate(std::span<const Point> points, const std::function<void()>& poll);

}  // namespace wideberth

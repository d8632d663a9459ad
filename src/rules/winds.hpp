// Two routes may cross an even number of times and still not come apart: one reaches across the
// other, round a terminal of a third pair, and back. Call that a knot, and the third pair its
// pivot.
//
// Take two copies of the surface, slit along the pivot's line and glued crosswise. That is a sphere
// again, so the argument of winding.hpp holds on it, and there the two crossings lie on different
// copies. Each route starts on the first copy, and closes a curve with its own line. If that line
// ends on the wrong copy, it first takes a lasso round the pivot's source. Counting the crossings
// of the two closed curves leaves one bit for each route, and a constant.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/drawing.hpp"
#include "wideberth/problem.hpp"

namespace wideberth {

/// Bit i stands for the i-th of up to 64 lines, each between the terminals of a pair.
using Bits = std::uint64_t;
inline constexpr int most_bits = 64;
inline Bits bit(int line) { return Bits{1} << line; }
inline bool has(Bits bits, int line) { return (bits >> line & 1) != 0; }

/// How a curve winds among the lines.
struct Winds {
  /// The lines that it crosses an odd number of times.
  Bits bits = 0;
  /// Likewise of the spokes, which join one fixed point to the source of each line.
  Bits spokes = 0;
  /// For each line: the pivots for which it is crossed an odd number of times on the other copy.
  /// Empty if all are zero.
  std::vector<Bits> twists;

  /// Of straight pieces that follow one another.
  static Winds of(const Drawing& drawing, std::span<const Piece> pieces,
                  std::span<const Pair> lines);
  void append(const Winds& next, bool forwards);

  /// For each pivot, this curve's bit in its knot with the route of `line`. `lassos` are the pivots
  /// for which that needs one.
  [[nodiscard]] Bits knots(int line, Bits lassos) const;
};

/// A route, and the straight line between its ends.
struct Wound {
  int line;
  const Winds& route;
  const Winds& straight;

  [[nodiscard]] Bits lassos() const { return route.bits ^ straight.bits; }
};

/// The pivots round which two routes are knotted: none, if they do not cross. It says nothing of a
/// pivot whose terminal either passes.
Bits knots_between(const Wound& one, const Wound& other);

}  // namespace wideberth

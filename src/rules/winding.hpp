#pragma once

#include "core/lazy.hpp"
#include "geometry/predicates.hpp"
#include "network/drawing.hpp"
#include "rules/interference.hpp"

namespace wideberth {

Ray ray_of(const Drawing& drawing, int vertex);
/// How a piece crosses the line between two vertices: as `signed_crossing`.
int piece_crossing(const Drawing& drawing, const Piece& piece, int from, int to);
/// Whether routes that come near each other anywhere along their edges interfere.
bool separation_forbids_crossing(const CheckedProblem& problem);

/// Who goes round whom. Let w(i, j) be the signed number of times that route i crosses the straight
/// line between the terminals of pair j. Each route closes a curve with its own line, and two
/// closed curves cross zero times in sum, so if the routes themselves do not cross,
///
///     w(i, j) - w(j, i) = line_crossing(i, j).
class Winding {
 public:
  explicit Winding(const Interference& interference) : interference_(interference) {}

  /// Whether the equation holds for two pairs whenever both are routed. It needs positions, four
  /// different terminals, and that edges which cross cannot both be used.
  [[nodiscard]] bool applies(int first, int second) const;

  /// The part of that which is the same for all pairs.
  [[nodiscard]] bool forbids_crossing() const {
    return routes_cannot_cross_.get([&] { return routes_cannot_cross(); });
  }

  /// How often an edge, travelled from its source, crosses the line of a pair. Needs positions.
  [[nodiscard]] int edge_crossing(EdgeId edge, int pair) const;
  /// Bit i says whether that number is odd for the i-th of up to 64 pairs.
  [[nodiscard]] std::uint64_t odd_crossings(EdgeId edge, std::span<const int> pairs) const;
  [[nodiscard]] int line_crossing(int first, int second) const;

 private:
  [[nodiscard]] const Drawing& drawing() const;
  [[nodiscard]] bool routes_cannot_cross() const;

  const Interference& interference_;
  Lazy<bool> routes_cannot_cross_;
};

}  // namespace wideberth

#pragma once

#include <vector>

#include "core/flat_map.hpp"
#include "core/lazy.hpp"
#include "engines/search/subproblem.hpp"

namespace wideberth {

/// The straight lines between the terminals of a subproblem's first 64 pairs. There are none unless
/// all nodes have positions. Safe to share between threads.
class Lines {
 public:
  explicit Lines(const Subproblem& problem);

  [[nodiscard]] int count() const { return static_cast<int>(ends_.size()); }
  [[nodiscard]] bool has_knots() const { return has_knots_; }
  /// The lines that cross this one.
  [[nodiscard]] Bits crossing(int line) const { return crossing_[line]; }
  /// Those whose routes may not cross its route, and have other terminals.
  [[nodiscard]] Bits apart_from(int line) const;
  /// Only if it `has_knots`.
  [[nodiscard]] Wound wound(const Column& column) const;

  [[nodiscard]] Bits bits_of(EdgeId edge) const;
  /// Only the bits, unless it `has_knots`.
  [[nodiscard]] Winds winds_of(EdgeId edge) const;

 private:
  const Subproblem& problem_;
  std::vector<Pair> ends_;
  std::vector<Bits> crossing_;
  bool has_knots_;
  Lazy<std::vector<Bits>> apart_;
  Lazy<std::vector<Winds>> straight_;
};

/// What the lines say of edges, remembered. For one thread.
class EdgeWinds {
 public:
  explicit EdgeWinds(const Lines& lines) : lines_(lines) {}

  Bits bits(EdgeId edge);
  /// Lasts until the next call.
  const Winds& winds(EdgeId edge);

 private:
  const Lines& lines_;
  FlatMap<Bits> bits_;
  FlatMap<Winds> winds_;
};

}  // namespace wideberth

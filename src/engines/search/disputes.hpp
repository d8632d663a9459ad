#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "engines/search/lines.hpp"
#include "engines/search/master.hpp"

namespace wideberth {

/// Two walks that cannot both be routes because of how they wind, wherever else they run. They
/// cross an odd number of times, or are knotted round a pivot.
struct Dispute {
  std::array<const Column*, 2> walks;
  std::optional<int> pivot;
  /// The share of their pairs' combinations of columns that have it.
  double weight;
};

/// The disputes among some columns of one node, and the branches that settle them.
class Disputes {
 public:
  Disputes(const Lines& lines, const TreeNode& node) : lines_(lines), node_(node) {}

  /// Both give at most one for each two pairs, the heaviest first. The shares must be in that order
  /// too.
  [[nodiscard]] std::vector<Dispute> crossings(std::span<const Share> shares) const;
  [[nodiscard]] std::vector<Dispute> knots(std::span<const Share> shares) const;

  [[nodiscard]] std::optional<Dispute> heaviest(std::span<const Share> shares) const;

  /// In any solution, one of the two sides is on one of its ways out.
  [[nodiscard]] std::vector<Course> ways_out(const Dispute& dispute, int side) const;
  /// Between them they hold the node's solutions, and none admits both walks.
  [[nodiscard]] std::vector<TreeNode> branches(const Dispute& dispute) const;

 private:
  [[nodiscard]] const Course& course(int place) const { return node_.restrictions[place].course; }
  [[nodiscard]] bool cross_oddly(const Column& one, const Column& other) const;
  [[nodiscard]] std::optional<int> pivot_of(const Column& one, const Column& other) const;
  [[nodiscard]] Knot knot_of(const Dispute& dispute, int side, bool flipped) const;
  void decide(TreeNode& node, int place, int other, bool odd) const;

  const Lines& lines_;
  const TreeNode& node_;
};

}  // namespace wideberth

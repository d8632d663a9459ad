#include "engines/search/disputes.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace wideberth {
namespace {

/// `judge(one, other)` gives the dispute of two columns, if they have one.
template <typename Judge>
std::vector<Dispute> gather(std::span<const Share> shares, int line_count, Judge&& judge) {
  constexpr double least_weight = 1e-3;
  std::vector<Dispute> disputes;
  for (const Share& one : shares) {
    if (one.column->place >= line_count) continue;
    for (const Share& other : shares) {
      const double weight = one.weight * other.weight;
      if (weight < least_weight) break;
      if (other.column->place >= one.column->place) continue;
      const std::optional<Dispute> found = judge(*one.column, *other.column);
      if (!found) continue;
      const auto is_same = [&](const Dispute& known) {
        return known.walks[0]->place == one.column->place &&
               known.walks[1]->place == other.column->place;
      };
      const auto known = std::ranges::find_if(disputes, is_same);
      (known == disputes.end() ? disputes.emplace_back(*found) : *known).weight += weight;
    }
  }
  std::ranges::stable_sort(disputes, std::greater<>(), &Dispute::weight);
  return disputes;
}

}  // namespace

bool Disputes::cross_oddly(const Column& one, const Column& other) const {
  return has(one.winds.bits ^ lines_.crossing(one.place), other.place) !=
             has(other.winds.bits, one.place) &&
         has(lines_.apart_from(one.place), other.place);
}

std::vector<Dispute> Disputes::crossings(std::span<const Share> shares) const {
  return gather(shares, lines_.count(), [&](const Column& one, const Column& other) {
    return cross_oddly(one, other) ? std::optional(Dispute{{&one, &other}}) : std::nullopt;
  });
}

std::optional<int> Disputes::pivot_of(const Column& one, const Column& other) const {
  const Course& mine = course(one.place);
  const Course& theirs = course(other.place);
  if (std::max(mine.knots().size(), theirs.knots().size()) == Course::most_knots)
    return std::nullopt;
  Bits pivots = knots_between(lines_.wound(one), lines_.wound(other));
  if (pivots == 0 || !has(lines_.apart_from(one.place), other.place) || cross_oddly(one, other))
    return std::nullopt;
  pivots &= lines_.apart_from(one.place) & lines_.apart_from(other.place);
  // A pivot whose bits are fixed leaves fewer ways out.
  for (const Bits wanted : {mine.fixed() & theirs.fixed(), mine.fixed() | theirs.fixed(), pivots}) {
    if ((pivots & wanted) != 0) return std::countr_zero(pivots & wanted);
  }
  return std::nullopt;
}

std::vector<Dispute> Disputes::knots(std::span<const Share> shares) const {
  if (!lines_.has_knots()) return {};
  return gather(shares, lines_.count(), [&](const Column& one, const Column& other) {
    const std::optional<int> pivot = pivot_of(one, other);
    return pivot ? std::optional(Dispute{{&one, &other}, pivot}) : std::nullopt;
  });
}

std::optional<Dispute> Disputes::heaviest(std::span<const Share> shares) const {
  const std::vector<Dispute> crossed = crossings(shares);
  const std::vector<Dispute> knotted = knots(shares);
  // A knot has more branches.
  if (!knotted.empty() && (crossed.empty() || knotted[0].weight > 2 * crossed[0].weight))
    return knotted[0];
  return crossed.empty() ? std::nullopt : std::optional(crossed[0]);
}

Knot Disputes::knot_of(const Dispute& dispute, int side, bool flipped) const {
  const Column& other = *dispute.walks[1 - side];
  const int pivot = dispute.pivot.value_or(0);
  Knot knot{static_cast<std::uint8_t>(other.place), static_cast<std::uint8_t>(pivot),
            has(lines_.wound(other).lassos(), pivot)};
  knot.odd = knot.is_odd_in(dispute.walks[side]->winds) != flipped;
  return knot;
}

std::vector<Course> Disputes::ways_out(const Dispute& dispute, int side) const {
  const Column& walk = *dispute.walks[side];
  const Course& now = course(walk.place);
  const int line = dispute.pivot.value_or(dispute.walks[1 - side]->place);
  const bool odd = has(walk.winds.bits, line);
  std::vector<Course> courses;
  if (dispute.pivot)
    courses.push_back(now.with_bit(line, odd).with_knot(knot_of(dispute, side, true)));
  if (!has(now.fixed(), line)) courses.push_back(now.with_bit(line, !odd));
  return courses;
}

/// Fixes one pair's bit for another, and that of the other which follows from it.
void Disputes::decide(TreeNode& node, int place, int other, bool odd) const {
  node.steer(place, node.restrictions[place].course.with_bit(other, odd));
  node.steer(other, node.restrictions[other].course.with_bit(
                        place, odd != has(lines_.crossing(place), other)));
}

std::vector<TreeNode> Disputes::branches(const Dispute& dispute) const {
  std::vector<TreeNode> children;
  if (!dispute.pivot) {
    for (const bool odd : {false, true})
      decide(children.emplace_back(node_), dispute.walks[0]->place, dispute.walks[1]->place, odd);
    return children;
  }
  TreeNode rest = node_;
  for (const Column* walk : dispute.walks) {
    if (has(course(walk->place).fixed(), *dispute.pivot)) continue;
    const bool odd = has(walk->winds.bits, *dispute.pivot);
    decide(children.emplace_back(rest), walk->place, *dispute.pivot, !odd);
    decide(rest, walk->place, *dispute.pivot, odd);
  }
  for (const int yielding : {0, 1}) {
    TreeNode& child = children.emplace_back(rest);
    for (const int side : {0, 1}) {
      const int place = dispute.walks[side]->place;
      child.steer(place, child.restrictions[place].course.with_knot(
                             knot_of(dispute, side, side == yielding)));
    }
  }
  return children;
}

}  // namespace wideberth

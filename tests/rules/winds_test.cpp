#include "rules/winds.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "geometry/predicates.hpp"
#include "support/case_count.hpp"
#include "support/dice.hpp"

namespace wideberth::testing {
namespace {

using Curve = std::vector<Point>;

/// How often a curve crosses a segment.
int crossings(const Curve& curve, const Segment& segment) {
  int count = 0;
  for (std::size_t i = 1; i < curve.size(); ++i)
    count += segments_meet({curve[i - 1], curve[i]}, segment) ? 1 : 0;
  return count;
}

/// The crossings of two curves that lie on one copy of the plane, slit along `slit`.
int crossings_on_one_copy(const Curve& one, const Curve& other, const Segment& slit) {
  int count = 0;
  for (int i = 1; i < one.size(); ++i) {
    for (int j = 1; j < other.size(); ++j) {
      const auto [a, b, c, d] = std::array{one[i - 1], one[i], other[j - 1], other[j]};
      if (!segments_meet({a, b}, {c, d})) continue;
      const double share = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) /
                           ((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x));
      Curve mine(one.begin(), one.begin() + i);
      Curve theirs(other.begin(), other.begin() + j);
      mine.push_back({a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)});
      theirs.push_back(mine.back());
      count += (crossings(mine, slit) + crossings(theirs, slit) + 1) % 2;
    }
  }
  return count;
}

TEST(Winds, KnotsAreTheOddCrossingsOnOneCopyOfTheSlitPlane) {
  constexpr int pairs = 4;
  constexpr int points = 5;
  int knotted = 0;
  for (int seed = 0; seed < case_count(300); ++seed) {
    Dice dice(seed);
    NetworkData data;
    std::vector<Curve> curves(pairs);
    std::vector<Pair> lines;
    for (Curve& curve : curves) {
      for (int i = 0; i < points; ++i) {
        curve.push_back({1.0 * dice.between(0, 1'000'000), 1.0 * dice.between(0, 1'000'000)});
        data.nodes.push_back({.position = curve.back()});
      }
      const auto end = static_cast<NodeId>(data.nodes.size());
      lines.push_back({end - points, end - 1});
    }
    const Drawing drawing(data);
    std::vector<Winds> routes(pairs);
    std::vector<Winds> straight;
    for (int pair = 0; pair < pairs; ++pair) {
      const auto [source, target] = lines[pair];
      straight.push_back(Winds::of(drawing, std::array{Piece{source, target, -1}}, lines));
      for (NodeId node = source; node < target; ++node) {
        const bool forwards = dice.chance(0.5);
        const Piece piece = forwards ? Piece{node, node + 1, -1} : Piece{node + 1, node, -1};
        routes[pair].append(Winds::of(drawing, std::array{piece}, lines), forwards);
      }
    }
    const int one = seed % pairs;
    const int other = (one + 1) % pairs;
    const Bits knots =
        knots_between({one, routes[one], straight[one]}, {other, routes[other], straight[other]});
    for (const int pivot : {(one + 2) % pairs, (one + 3) % pairs}) {
      const Segment slit{curves[pivot].front(), curves[pivot].back()};
      ASSERT_EQ(has(knots, pivot), crossings_on_one_copy(curves[one], curves[other], slit) % 2 == 1)
          << seed;
    }
    knotted += knots != 0 ? 1 : 0;
  }
  EXPECT_GT(knotted, case_count(300) / 3);
}

}  // namespace
}  // namespace wideberth::testing

#include "geometry/chord_batch.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <vector>

#include "support/case_count.hpp"
#include "support/dice.hpp"

namespace wideberth::testing {
namespace {

TEST(ChordBatch, NeverContradictsTheExactGapAndDecidesMost) {
  int measured = 0;
  int unsure = 0;
  for (int seed = 0; seed < case_count(600); ++seed) {
    Dice dice(seed);
    const double unit = dice.pick({1e-6, 1.0, 1e5});
    const double offset = dice.pick({0.0, 1e7 * unit});
    const double height = dice.pick({0, 1});
    // Whole numbers make points, parallels and exact ties.
    const bool whole = dice.chance(0.5);
    const auto number = [&] { return unit * (whole ? dice.below(7) : dice.real(0, 6)); };
    const auto point = [&] {
      return Vec3{offset + number(), number() - offset, height * number()};
    };
    const auto chord = [&] {
      const Vec3 start = point();
      return Chord{start, start + dice.pick({0.0, 1e-5, 0.25, 1.0, 50.0}) * (point() - start)};
    };
    const double slack = dice.pick({0.0, 0.01 * unit});
    ChordBatch batch({{offset, -offset, 0}, {offset + 6 * unit, 6 * unit - offset, 0}}, unit, unit);
    std::vector<Chord> probes(dice.between(1, dice.pick({2, ChordBatch::most_probes})));
    for (Chord& probe : probes) batch.add_probe(probe = chord(), slack);
    std::vector<Chord> chords(dice.between(1, ChordBatch::capacity));
    for (Chord& one : chords) batch.add(one = chord(), slack);

    const std::span<const ChordBatch::Verdict> verdicts = batch.measure();
    ASSERT_EQ(verdicts.size(), chords.size());
    for (std::size_t i = 0; i < chords.size(); ++i) {
      double gap = infinity;
      for (const Chord& probe : probes)
        gap = std::min(gap, std::sqrt(chord_gap(probe, chords[i]).squared));
      ++measured;
      if (verdicts[i] == ChordBatch::Verdict::Near) {
        ASSERT_LT(gap + 2 * slack, unit) << seed;
      } else if (verdicts[i] == ChordBatch::Verdict::Far) {
        ASSERT_GT(gap - 2 * slack, unit) << seed;
      } else {
        ++unsure;
      }
    }
  }
  EXPECT_LT(unsure, measured / 8);
}

}  // namespace
}  // namespace wideberth::testing

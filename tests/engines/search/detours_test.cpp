#include "engines/search/detours.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "support/dice.hpp"

namespace wideberth::testing {
namespace {

TEST(Detours, TheTotalIsTheLeastOverAllChoicesOfWhoYields) {
  constexpr int pairs = 6;
  for (int seed = 0; seed < 200; ++seed) {
    Dice dice(seed);
    std::vector<Detour> detours(dice.between(0, 8));
    for (Detour& detour : detours) {
      const int one = dice.between(0, pairs - 1);
      detour = {{one, (one + dice.between(1, pairs - 1)) % pairs},
                {1.0 * dice.between(0, 9), 1.0 * dice.between(0, 9)}};
    }
    std::vector<double> known(pairs);
    known[0] = dice.between(0, 3);
    double least = 1e9;
    for (unsigned choice = 0; choice < 1U << detours.size(); ++choice) {
      std::vector<double> paid = known;
      for (std::size_t i = 0; i < detours.size(); ++i) {
        const unsigned side = choice >> i & 1;
        double& dearest = paid[detours[i].places[side]];
        dearest = std::max(dearest, detours[i].costs[side]);
      }
      least = std::min(least, std::accumulate(paid.begin(), paid.end(), 0.0));
    }
    EXPECT_EQ(least_total(detours, known), least) << seed;
  }
}

}  // namespace
}  // namespace wideberth::testing

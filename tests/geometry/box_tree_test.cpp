#include "geometry/box_tree.hpp"

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace wideberth {
namespace {

TEST(BoxTree, FindsExactlyTheBoxesThatMeetAQuery) {
  std::mt19937 random(1);
  // Whole numbers far from the origin: boxes often just touch, and floats could not hold them.
  const auto random_box = [&] {
    const Vec3 corner{1e9 + random() % 60, -1e9 + random() % 60, 1.0 * (random() % 4)};
    return Box{corner, corner + Vec3{1.0 * (random() % 6), 1.0 * (random() % 6), 1}};
  };
  for (const int count : {0, 1, 8, 9, 700}) {
    std::vector<Box> boxes(count);
    for (Box& box : boxes) box = random_box();
    const BoxTree tree(count, [&](int item) { return boxes[item]; });
    for (int round = 0; round < 100; ++round) {
      const auto [low, high] = random_box();
      std::multiset<int> expected;
      for (int i = 0; i < count; ++i) {
        const Vec3 under = boxes[i].high - low;
        const Vec3 over = high - boxes[i].low;
        if (std::min({under.x, under.y, under.z, over.x, over.y, over.z}) >= 0) expected.insert(i);
      }
      std::multiset<int> found;
      tree.query({low, high}, [&](int item) { found.insert(item); });
      EXPECT_EQ(found, expected);
    }
  }
}

}  // namespace
}  // namespace wideberth

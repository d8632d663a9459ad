#include "geometry/surface.hpp"

#include <gtest/gtest.h>

#include <random>

namespace wideberth {
namespace {

const Surface plane(Coordinates::Plane);
const Surface globe(Coordinates::LonLat);

/// The least distance between segments, by ternary search along both.
double searched_gap(const Surface& surface, const Segment& one, const Segment& other) {
  const auto least = [](const auto& distance_at) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 40; ++step) {
      const double third = (high - low) / 3;
      if (distance_at(low + third) < distance_at(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return distance_at(low);
  };
  return least([&](double s) {
    const Point p = surface.along(one, s);
    return least([&](double t) { return surface.distance(p, surface.along(other, t)); });
  });
}

TEST(Surface, CrossingAndTouchingSegmentsAreNoDistanceApart) {
  EXPECT_EQ(plane.gap({{0, 0}, {6, 1}}, {{3, -2}, {3.3, 2}}).distance, 0);
  EXPECT_EQ(plane.gap({{0, 0}, {6, 0}}, {{3, 0}, {3, 2}}).distance, 0);
  EXPECT_EQ(globe.gap({{179.5, 10}, {-179.5, 10}}, {{180, 9.5}, {180, 10.5}}).distance, 0);
}

TEST(Surface, CollinearSegmentsAreApartByTheirEnds) {
  for (int i = 1; i < 500; ++i) {
    const auto at = [&](double t) { return Point{0.1 * t, 0.013 * i * t + 0.7}; };
    EXPECT_NEAR(plane.gap({at(0), at(1)}, {at(2), at(3.3)}).distance, plane.distance(at(1), at(2)),
                1e-12);
  }
}

TEST(Surface, GapsOnTheGlobeAgreeWithASearch) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> step(-0.5, 0.5);
  for (int round = 0; round < 24; ++round) {
    const double far = round % 3 == 0 ? 40 : 0;
    const auto point = [&](double x) {
      return Point{x + step(random), 3.7 * round + step(random)};
    };
    const Segment one{point(180), point(180)};
    const Segment other{point(180 + far), point(180 + far)};
    EXPECT_NEAR(globe.gap(one, other).distance, searched_gap(globe, one, other), 0.05) << round;
  }
}

TEST(Surface, ChordLimitsBracketTheGeodesic) {
  std::mt19937 random(2);
  std::uniform_real_distribution<double> unit(-1, 1);
  for (int round = 0; round < 2000; ++round) {
    const double spread = round % 2 == 0 ? 1 : 1e-3;
    const Point a{180 * unit(random), 89 * unit(random)};
    const Point b{a.x + 180 * spread * unit(random), a.y + spread * (90 * unit(random) - a.y)};
    const auto [sure, possible] = globe.chord_limits(globe.distance(a, b));
    const double chord = norm(globe.embed(a) - globe.embed(b));
    EXPECT_LE(sure, chord);
    EXPECT_GE(possible, chord);
  }
}

TEST(Surface, ADiscCutsASegmentAtItsRim) {
  for (const auto& [surface, radius] : {std::pair{plane, 0.3}, std::pair{globe, 30'000.0}}) {
    const Point centre{10, 50.1};
    std::vector<Segment> parts;
    surface.outside({{9.2, 50}, {10.9, 50}}, centre, radius, 0, parts);
    ASSERT_EQ(parts.size(), 2);
    EXPECT_NEAR(surface.distance(parts[0].b, centre), radius, 1e-10 * radius);
    EXPECT_NEAR(surface.distance(parts[1].a, centre), radius, 1e-10 * radius);
    surface.outside({{10, 50}, {10.1, 50}}, centre, radius, 0, parts);
    EXPECT_EQ(parts.size(), 2);
  }
}

}  // namespace
}  // namespace wideberth

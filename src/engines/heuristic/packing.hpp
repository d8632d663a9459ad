#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "routing/occupancy.hpp"
#include "routing/router.hpp"

namespace wideberth {

/// More routes, or as many at less cost.
bool packs_better(const Layout& one, const Layout& other);

/// Fits as many pairs as it can. It lays them greedily, and then over and over forces in a pair
/// that was left out, takes up the routes in its way and lays again whatever fits.
class Packing {
 public:
  /// `lone` has each pair's cheapest route alone, or null if it has none.
  Packing(Router& router, const Layout& lone, std::uint64_t seed);

  Work improve(Work budget);
  /// Goes on from these routes, if they are better.
  void offer(const Layout& layout);
  /// Gives each route in turn the cheapest way between the others.
  void tighten();

  [[nodiscard]] const Layout& best() const { return best_; }

 private:
  void note_current();
  /// Each route in the way costs `toll` for each element that it shades.
  LaidRoutePtr find_route(int pair, double toll);
  void lay_what_fits(const std::vector<int>& pairs);
  void force_in(int pair);

  Router& router_;
  const Layout& lone_;
  std::vector<int> mains_;
  /// For each pair, those whose lone routes collide with its own.
  std::vector<std::vector<int>> rivals_;
  Occupancy current_;
  Layout best_;
  std::mt19937_64 random_;
  Work work_ = 0;
};

}  // namespace wideberth

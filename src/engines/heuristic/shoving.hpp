#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "engines/heuristic/side_finder.hpp"
#include "routing/occupancy.hpp"
#include "routing/router.hpp"

namespace wideberth {

/// Fits in one pair after another where routes cannot cross. A route has two ends, so there is
/// always a way round it, and only room is lacking. So a new route crosses few others but may lie
/// on them, and they are then shoved aside by negotiation. It finds long and winding routes where
/// nothing else finds any.
class Shoving {
 public:
  /// Whether routes cannot cross and have no limits, and the pairs are not too many.
  static bool applies(const RoutingModel& model);
  /// `lone` has each pair's cheapest route alone, or null if it has none.
  Shoving(Router& router, const Layout& lone, std::uint64_t seed);

  /// Goes on until all pairs fit, or about this much work is done. Returns the work done.
  Work run(Work budget);
  /// Valid routes for as many pairs as it has ever fitted.
  [[nodiscard]] const Layout& layout() const { return occupancy_.layout(); }

 private:
  void set(int pair, LaidRoutePtr route);
  void count_posts(int pair, int amount);
  void lay(int pair, double crossing_toll);
  [[nodiscard]] std::vector<int> contested_pairs();
  void insert(int pair);
  void negotiate(int newcomer, double crossing_toll);

  Router& router_;
  const RoutingModel& model_;
  const Layout& lone_;
  Occupancy occupancy_;
  SideFinder finder_;
  /// The shadows of each pair's terminals, which cannot be shoved.
  std::vector<std::vector<Element>> posts_;
  /// For each element, of the routed pairs.
  std::vector<std::int32_t> post_count_;
  std::vector<float> history_;
  ElementSet has_history_;
  /// For each pair, how often it was tried.
  std::vector<int> tries_;
  std::mt19937_64 random_;
  double typical_edge_;
  double typical_route_;
  Work work_ = 0;
};

}  // namespace wideberth

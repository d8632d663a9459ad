#pragma once

#include <cstdint>
#include <map>
#include <random>
#include <vector>

#include "routing/occupancy.hpp"
#include "routing/router.hpp"

namespace wideberth {

/// Negotiated congestion, as in the PathFinder router of McMurchie and Ebeling. Routes in conflict
/// are rerouted again and again. They pay for the shadows that they pass, at a rising price, and
/// for each place's history of conflict, so the pair with the better alternative gives way.
/// Two routes that cross would only slide their crossing along, so a pair also pays more and more
/// for the shadow of each pair that it keeps meeting, until going round it is cheaper.
class Negotiation {
 public:
  /// Pairs with no route in `start` stay without.
  Negotiation(Router& router, const Layout& start, std::uint64_t seed);

  /// Goes on until no routes interfere, which it returns, or the work, rounds or time are spent.
  bool run(Work budget, int rounds);
  /// Takes these routes for their pairs, unless they interfere with any.
  void offer(const Layout& routes) { occupancy_.try_set(routes); }

  [[nodiscard]] const Occupancy& occupancy() const { return occupancy_; }
  [[nodiscard]] Work work() const { return work_; }

 private:
  [[nodiscard]] bool may_be_contested(int pair) const;
  std::vector<int> note_conflicts();
  void start_afresh(std::vector<int>& pairs);
  void move(int pair, LaidRoutePtr route);
  void reroute(std::span<const int> pairs);

  Router& router_;
  Layout start_;
  Occupancy occupancy_;
  std::vector<float> history_;
  /// For each pair, in how many rounds it has been in conflict with each other pair.
  std::vector<std::map<int, int>> grudges_;
  std::vector<bool> was_contested_;
  /// By the routes that moved in this round. Elsewhere no conflict can be new.
  ElementSet shaded_;
  std::mt19937_64 random_;
  /// The cost of a typical edge, in which tolls are counted.
  double unit_;
  double pressure_;
  int rounds_ = 0;
  int next_fresh_start_;
  Work work_ = 0;
};

/// Shuffles the same way with every standard library.
void shuffle(std::vector<int>& values, std::mt19937_64& random);
/// Positive.
double typical_edge_cost(const Layout& layout);

}  // namespace wideberth

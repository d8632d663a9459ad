#pragma once

#include "engines/subsets.hpp"
#include "routing/routing_model.hpp"

namespace wideberth {

/// A place that each of some pairs must pass, with room for only so many routes.
struct Bottleneck {
  PairSet pairs;
  int room = 0;

  [[nodiscard]] int left_out() const { return std::max(0, static_cast<int>(pairs.size()) - room); }
};

/// Looks for one among `pairs`, between the terminals of `seed`. The pairs that go its way are
/// taken as one flow, in which any source may serve any target. The cut that limits it then has
/// room for one route in each clique.
Bottleneck find_bottleneck(const RoutingModel& model, const PairSet& pairs, int seed, Watch& watch);

}  // namespace wideberth

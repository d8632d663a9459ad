#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "routing/routing_model.hpp"

namespace wideberth {

/// A pair's route with its shadows, which are costly to find and so are kept.
class LaidRoute {
 public:
  LaidRoute(const RoutingModel& model, int pair, Walk walk, ElementSet& scratch);

  [[nodiscard]] int pair() const { return pair_; }
  [[nodiscard]] const Walk& walk() const { return walk_; }
  [[nodiscard]] double cost() const { return cost_; }

  /// What it closes to pairs with no terminal in common. Empty if there are no such pairs.
  [[nodiscard]] const std::vector<Element>& shadow() const { return shadow_; }
  /// What it closes to a pair with this waiver.
  [[nodiscard]] const std::vector<Element>& shadow(const Waiver& waiver) const;

 private:
  int pair_;
  Walk walk_;
  double cost_;
  std::vector<Element> shadow_;
  std::vector<std::pair<const Waiver*, std::vector<Element>>> waived_shadows_;
};

using LaidRoutePtr = std::shared_ptr<const LaidRoute>;
/// A route or null for each pair. They may interfere.
using Layout = std::vector<LaidRoutePtr>;

std::vector<int> routed_pairs(const Layout& layout);
int routed_count(const Layout& layout);
double cost_of(const Layout& layout);
std::vector<Route> routes_of(const RoutingModel& model, const Layout& layout);

}  // namespace wideberth

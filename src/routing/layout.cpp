#include "routing/layout.hpp"

#include <algorithm>

namespace wideberth {

LaidRoute::LaidRoute(const RoutingModel& model, int pair, Walk walk, ElementSet& scratch)
    : pair_(pair), walk_(std::move(walk)), cost_(model.cost(walk_)) {
  const Interference& interference = model.interference();
  const auto cast_shadow = [&](const Waiver& waiver) {
    scratch.clear();
    interference.add_shadow(walk_, waiver, scratch);
    return scratch.members();
  };
  const std::vector<int>& relatives = interference.relatives(pair);
  if (relatives.size() + 1 < model.pair_count()) shadow_ = cast_shadow(interference.no_waiver());
  for (const int other : relatives) {
    const Waiver* waiver = &interference.waiver(pair, other);
    const auto is_known = [&](const auto& known) { return known.first == waiver; };
    if (std::ranges::none_of(waived_shadows_, is_known)) {
      waived_shadows_.emplace_back(waiver, cast_shadow(*waiver));
    }
  }
}

const std::vector<Element>& LaidRoute::shadow(const Waiver& waiver) const {
  for (const auto& [known, shadow] : waived_shadows_) {
    if (known == &waiver) return shadow;
  }
  return shadow_;
}

std::vector<int> routed_pairs(const Layout& layout) {
  std::vector<int> pairs;
  for (const LaidRoutePtr& route : layout) {
    if (route) pairs.push_back(route->pair());
  }
  return pairs;
}

int routed_count(const Layout& layout) {
  return static_cast<int>(layout.size() - std::ranges::count(layout, nullptr));
}

double cost_of(const Layout& layout) {
  double sum = 0;
  for (const LaidRoutePtr& route : layout) sum += route ? route->cost() : 0;
  return sum;
}

std::vector<Route> routes_of(const RoutingModel& model, const Layout& layout) {
  std::vector<Route> routes;
  for (const LaidRoutePtr& route : layout) {
    if (route) routes.push_back(model.route(route->pair(), route->walk()));
  }
  return routes;
}

}  // namespace wideberth

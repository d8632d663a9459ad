#include "heuristic/laid_route.hpp"

#include <algorithm>

#include "interference/flat_map.hpp"

namespace wideberth {
namespace {

/// Which routes pass each element.
class Passers {
 public:
  Passers(const RoutingModel& model, const Layout& layout) : passed_(model.element_count()) {
    for (const LaidRoutePtr& route : layout) {
      if (!route) continue;
      for (const Element element : route->walk()) {
        passed_.insert(element);
        int& first = first_.get(element, -1);
        entries_.push_back({route->pair(), first});
        first = static_cast<int>(entries_.size()) - 1;
      }
    }
  }

  template <typename Visit>
  void for_each_in(const std::vector<Element>& shadow, Visit&& visit) const {
    for (const Element element : shadow) {
      if (!passed_.contains(element)) continue;
      for (int at = *first_.find(element); at >= 0; at = entries_[at].next)
        visit(entries_[at].pair);
    }
  }

 private:
  struct Entry {
    int pair;
    int next;
  };
  ElementSet passed_;
  FlatMap<int> first_;
  std::vector<Entry> entries_;
};

}  // namespace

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

std::vector<std::pair<int, int>> collisions(const RoutingModel& model, const Layout& one,
                                            const Layout& other_layout) {
  const Interference& interference = model.interference();
  const Passers passers(model, other_layout);
  std::vector<std::pair<int, int>> found;
  for (const LaidRoutePtr& route : one) {
    if (!route) continue;
    const int pair = route->pair();
    std::vector<const Waiver*> waivers{&interference.no_waiver()};
    for (const int other : interference.relatives(pair)) {
      const Waiver* waiver = &interference.waiver(pair, other);
      if (std::ranges::find(waivers, waiver) == waivers.end()) waivers.push_back(waiver);
    }
    for (const Waiver* waiver : waivers) {
      passers.for_each_in(route->shadow(*waiver), [&](int other) {
        if (other != pair && &interference.waiver(pair, other) == waiver) {
          found.emplace_back(pair, other);
        }
      });
    }
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

}  // namespace wideberth

#include "solve/repair.hpp"

#include <algorithm>
#include <map>

#include "model/disjoint_sets.hpp"
#include "solve/neighbourhoods.hpp"
#include "solve/relay.hpp"

namespace wideberth {
namespace {

/// The sets of pairs whose routes collide with one another.
std::vector<Relay> knots_of(const RoutingModel& model, const Layout& layout) {
  const std::vector<std::pair<int, int>> colliding = collisions(model, layout, layout);
  DisjointSets sets(layout.size());
  for (const auto& [one, other] : colliding) sets.join(one, other);
  std::map<int, std::vector<int>> members;
  for (const auto& [pair, other] : colliding) {
    std::vector<int>& pairs = members[sets.find(pair)];
    if (pairs.empty() || pairs.back() != pair) pairs.push_back(pair);
  }
  std::vector<Relay> knots;
  knots.reserve(members.size());
  for (const auto& [name, pairs] : members) knots.push_back({.pairs = pairs, .cost_factor = 2});
  return knots;
}

Work untie(Relay& knot, const Occupancy& occupancy, Router& router, SearchSpaces& spaces) {
  Work work = 0;
  while (knot.pairs.size() <= Neighbourhoods::largest) {
    knot.keep_clear = true;
    lay_again(knot, occupancy, router, spaces);
    work += knot.work;
    if (!knot.routes.empty()) break;

    knot.keep_clear = false;
    lay_again(knot, occupancy, router, spaces);
    work += knot.work + 10 * static_cast<Work>(occupancy.layout().size());
    const std::size_t before = knot.pairs.size();
    for (const auto& [in_the_way, ignored] :
         collisions(router.model(), occupancy.layout(), knot.routes)) {
      if (std::ranges::find(knot.pairs, in_the_way) == knot.pairs.end())
        knot.pairs.push_back(in_the_way);
    }
    if (knot.pairs.size() == before) break;
    knot.routes.clear();
  }
  return work;
}

}  // namespace

Work repair(Negotiation& negotiation, Router& router, SearchSpaces& spaces) {
  const Occupancy& occupancy = negotiation.occupancy();
  std::vector<Relay> knots = knots_of(router.model(), occupancy.layout());
  std::vector<Work> spent(knots.size());
  router.workers().for_each(static_cast<int>(knots.size()),
                            [&](int i) { spent[i] = untie(knots[i], occupancy, router, spaces); });
  Work work = 0;
  for (std::size_t i = 0; i < knots.size(); ++i) {
    work += spent[i];
    negotiation.offer(knots[i].routes);
  }
  return work;
}

}  // namespace wideberth

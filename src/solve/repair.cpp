#include "solve/repair.hpp"

#include <algorithm>
#include <map>

#include "heuristic/collisions.hpp"
#include "model/disjoint_sets.hpp"
#include "solve/neighbourhoods.hpp"
#include "solve/relay.hpp"

namespace wideberth {
namespace {

/// The sets of pairs whose routes collide with one another.
std::vector<Relay> knots_of(const Occupancy& occupancy, const Passers& passers) {
  const Layout& layout = occupancy.layout();
  Layout contested;
  for (int pair = 0; pair < layout.size(); ++pair) {
    if (!occupancy.contested(pair).empty()) contested.push_back(layout[pair]);
  }
  const std::vector<std::pair<int, int>> colliding = passers.collisions(contested);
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

Work untie(Relay& knot, const Occupancy& occupancy, const Passers& passers, Router& router,
           SearchSpaces& spaces) {
  Work work = 0;
  while (knot.pairs.size() <= Neighbourhoods::largest) {
    knot.keep_clear = true;
    lay_again(knot, occupancy, router, spaces);
    work += knot.work;
    if (!knot.routes.empty()) break;

    knot.keep_clear = false;
    lay_again(knot, occupancy, router, spaces);
    work += knot.work;
    const std::size_t before = knot.pairs.size();
    for (const auto& [ignored, in_the_way] : passers.collisions(knot.routes)) {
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
  const Passers passers(router.model(), occupancy.layout());
  std::vector<Relay> knots = knots_of(occupancy, passers);
  std::vector<Work> spent(knots.size());
  router.workers().for_each(static_cast<int>(knots.size()), [&](int i) {
    spent[i] = untie(knots[i], occupancy, passers, router, spaces);
  });
  Work work = 0;
  for (std::size_t i = 0; i < knots.size(); ++i) {
    work += spent[i];
    negotiation.offer(knots[i].routes);
  }
  return work;
}

}  // namespace wideberth

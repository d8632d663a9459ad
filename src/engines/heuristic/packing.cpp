#include "engines/heuristic/packing.hpp"

#include <algorithm>
#include <utility>

#include "engines/heuristic/negotiation.hpp"
#include "routing/collisions.hpp"

namespace wideberth {

bool packs_better(const Layout& one, const Layout& other) {
  return std::pair(-routed_count(one), cost_of(one)) <
         std::pair(-routed_count(other), cost_of(other));
}

Packing::Packing(Router& router, const Layout& lone, std::uint64_t seed)
    : router_(router),
      lone_(lone),
      mains_(router.model().problem().mains()),
      rivals_(lone.size()),
      current_(router.model(), Layout(lone.size())),
      random_(seed) {
  for (const auto& [pair, other] : collisions(router.model(), lone)) {
    rivals_[pair].push_back(other);
  }
  std::vector<int> pairs;
  for (const LaidRoutePtr& route : lone) {
    if (route) pairs.push_back(route->pair());
  }
  std::ranges::stable_sort(pairs, {}, [&](int pair) { return lone[pair]->cost(); });
  lay_what_fits(pairs);
  best_ = Layout(lone.size());
  note_current();
}

void Packing::note_current() {
  const RoutingModel& model = router_.model();
  Layout layout = current_.layout();
  // The first route that a repeated pair has left counts as its main one.
  for (const int main : mains_) {
    for (int pair = main; pair < layout.size(); ++pair) {
      if (!layout[pair] || model.terminals(pair) != model.terminals(main)) continue;
      if (model.is_within_limit(main, layout[pair]->walk())) break;
      layout[pair] = nullptr;
    }
  }
  if (packs_better(layout, best_)) best_ = std::move(layout);
}

LaidRoutePtr Packing::find_route(int pair, double toll) {
  const Occupancy::View view(current_, pair);
  const auto is_clear = [&](Element element) { return view.crowd(element) == 0; };
  const Walk& lone = lone_[pair]->walk();
  work_ += 20;
  if (std::ranges::all_of(lone, is_clear)) return lone_[pair];
  if (toll == infinity && !(is_clear(lone.front()) && is_clear(lone.back()))) return nullptr;
  // In a large network, a search that is shut out would otherwise visit all of it.
  constexpr int large_network = 100'000;
  const bool limited = toll == infinity && router_.model().node_count() > large_network;
  PathFinder& finder = router_.finder();
  Walk walk = finder.find(
      pair, [&](Element element) { return is_clear(element) ? 0 : toll * view.crowd(element); },
      limited ? 8 * lone_[pair]->cost() : infinity);
  work_ += 2 * finder.work() + 10 * static_cast<Work>(walk.size());
  return router_.lay(pair, std::move(walk));
}

void Packing::lay_what_fits(const std::vector<int>& pairs) {
  for (const int pair : pairs) {
    if (router_.deadline().expired()) return;
    if (!current_.layout()[pair]) current_.set(pair, find_route(pair, infinity));
  }
}

void Packing::force_in(int pair) {
  const Layout before = current_.layout();
  const double edge_cost = lone_[pair]->cost() / static_cast<double>(lone_[pair]->walk().size());
  const LaidRoutePtr forced = find_route(pair, edge_cost * static_cast<double>(random_() % 64) / 8);
  current_.set(pair, forced);
  std::vector<int> displaced;
  for (const auto& [ignored, other] : Passers(router_.model(), before).collisions({forced})) {
    displaced.push_back(other);
    current_.set(other, nullptr);
  }
  shuffle(displaced, random_);
  lay_what_fits(displaced);
  for (const int other : displaced) {
    std::vector<int> waiting = rivals_[other];
    shuffle(waiting, random_);
    lay_what_fits(waiting);
    // Those that made way for it may now have a shorter one.
    for (const int rival : waiting) {
      if (!current_.layout()[rival] || current_.layout()[rival] == lone_[rival]) continue;
      if (LaidRoutePtr route = find_route(rival, infinity)) current_.set(rival, std::move(route));
    }
  }
  work_ += 10 * static_cast<Work>(before.size());

  // A step sideways, to as many routes at more cost, is how it leaves a dead end.
  const bool sideways =
      routed_count(current_.layout()) == routed_count(before) && random_() % 4 == 0;
  if (packs_better(current_.layout(), best_)) note_current();
  if (sideways || packs_better(current_.layout(), before)) return;
  for (int other = 0; other < before.size(); ++other) current_.set(other, before[other]);
}

Work Packing::improve(Work budget) {
  const Work start = work_;
  std::vector<int> wanting;
  while (work_ - start < budget && !router_.deadline().expired()) {
    wanting.clear();
    const bool detoured_too = random_() % 4 == 0;
    for (int pair = 0; pair < lone_.size(); ++pair) {
      const LaidRoutePtr& route = current_.layout()[pair];
      if (lone_[pair] && (!route || (detoured_too && route != lone_[pair])))
        wanting.push_back(pair);
    }
    if (wanting.empty()) break;
    force_in(wanting[random_() % wanting.size()]);
  }
  return work_ - start;
}

void Packing::offer(const Layout& layout) {
  if (!packs_better(layout, best_)) return;
  best_ = layout;
  for (int pair = 0; pair < layout.size(); ++pair) current_.set(pair, layout[pair]);
}

void Packing::tighten() {
  for (int pair = 0; pair < lone_.size() && !router_.deadline().expired(); ++pair) {
    if (!current_.layout()[pair]) continue;
    if (LaidRoutePtr route = find_route(pair, infinity)) current_.set(pair, std::move(route));
  }
  note_current();
}

}  // namespace wideberth

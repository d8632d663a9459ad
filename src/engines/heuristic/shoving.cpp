#include "engines/heuristic/shoving.hpp"

#include <algorithm>
#include <utility>

#include "engines/heuristic/negotiation.hpp"
#include "routing/collisions.hpp"

namespace wideberth {
namespace {

// In typical edges for each element passed.
constexpr double shadow_toll = 4;
/// History outlasts an insertion, and so spreads routes away from where room is short.
constexpr float history_kept = 0.97F;
constexpr int rounds_per_insertion = 8;
/// Each step looks at all routes.
constexpr int most_pairs = 256;

}  // namespace

bool Shoving::applies(const RoutingModel& model) {
  return model.pair_count() <= most_pairs && !model.has_limits() &&
         model.winding().forbids_crossing();
}

Shoving::Shoving(Router& router, const Layout& lone, std::uint64_t seed)
    : router_(router),
      model_(router.model()),
      lone_(lone),
      occupancy_(model_, Layout(lone.size())),
      finder_(model_),
      posts_(lone.size()),
      post_count_(model_.element_count()),
      history_(model_.element_count()),
      has_history_(model_.element_count()),
      tries_(lone.size()),
      random_(seed),
      typical_edge_(typical_edge_cost(lone)),
      typical_route_(std::max(typical_edge_, cost_of(lone) / std::max(1, routed_count(lone)))) {
  ElementSet shadow(model_.element_count());
  for (int pair = 0; pair < lone.size(); ++pair) {
    shadow.clear();
    for (const Element& terminal : {model_.terminals(pair).source, model_.terminals(pair).target})
      model_.interference().add_shadow({&terminal, 1}, model_.interference().no_waiver(), shadow);
    posts_[pair] = shadow.members();
  }
}

void Shoving::count_posts(int pair, int amount) {
  if (!layout()[pair]) return;
  for (const Element element : posts_[pair]) post_count_[element] += amount;
}

void Shoving::set(int pair, LaidRoutePtr route) {
  count_posts(pair, -1);
  if (layout()[pair]) finder_.unmark(*layout()[pair]);
  if (route) finder_.mark(*route);
  occupancy_.set(pair, std::move(route));
  count_posts(pair, 1);
}

void Shoving::lay(int pair, double crossing_toll) {
  set(pair, nullptr);
  // Another route may have hidden parts of them.
  for (const LaidRoutePtr& route : layout()) {
    if (route) finder_.mark(*route);
  }
  const std::vector<int>& relatives = model_.interference().relatives(pair);
  for (const int other : relatives) count_posts(other, -1);
  const Occupancy::View view(occupancy_, pair);
  const auto toll = [&](Element element) {
    const double history = history_[element];
    return typical_edge_ * (history + (1 + history) * shadow_toll * view.crowd(element)) +
           crossing_toll * post_count_[element];
  };
  Walk walk = finder_.find(pair, toll, crossing_toll);
  for (const int other : relatives) count_posts(other, 1);
  work_ += 2 * finder_.work() + 20 * static_cast<Work>(walk.size() + lone_.size());

  set(pair, router_.lay(pair, std::move(walk)));
}

std::vector<int> Shoving::contested_pairs() {
  std::vector<int> pairs;
  for (int pair = 0; pair < lone_.size(); ++pair) {
    const std::vector<Element> contested = occupancy_.contested(pair);
    if (!contested.empty()) pairs.push_back(pair);
    has_history_.insert(contested);
    for (const Element element : contested) ++history_[element];
  }
  return pairs;
}

void Shoving::negotiate(int newcomer, double crossing_toll) {
  lay(newcomer, crossing_toll);
  for (int round = 0; round < rounds_per_insertion && !router_.deadline().expired(); ++round) {
    std::vector<int> pairs = contested_pairs();
    if (pairs.empty()) break;
    shuffle(pairs, random_);
    if (round == 0) std::erase(pairs, newcomer);
    for (const int pair : pairs) {
      if (!occupancy_.contested(pair).empty() && !router_.deadline().expired())
        lay(pair, crossing_toll);
    }
  }
  for (const Element element : has_history_.members()) history_[element] *= history_kept;
}

void Shoving::insert(int pair) {
  const Layout before = layout();
  // A route that is crossed may find its own way round, so the toll for that varies.
  negotiate(pair, typical_route_ * static_cast<double>(1 << random_() % 4) / 2);
  // Those that still collide must go, the longest first.
  for (auto colliding = collisions(model_, layout()); !colliding.empty();
       colliding = collisions(model_, layout())) {
    std::vector<double> blame(lone_.size());
    for (const auto& [one, other] : colliding) blame[one] += layout()[one]->cost() + typical_route_;
    set(static_cast<int>(std::ranges::max_element(blame) - blame.begin()), nullptr);
  }
  const int gain = routed_count(layout()) - routed_count(before);

  // A step sideways, to other pairs that take not much more room, is how it leaves a dead end.
  if (gain > 0 || (gain == 0 && cost_of(layout()) < cost_of(before) + typical_route_)) return;
  for (int other = 0; other < before.size(); ++other) set(other, before[other]);
}

Work Shoving::run(Work budget) {
  const Work start = work_;
  while (work_ - start < budget && !router_.deadline().expired()) {
    // Short pairs come first, and more often.
    int next = -1;
    const auto due = [&](int pair) {
      return (tries_[pair] + 1) * (lone_[pair]->cost() + typical_route_);
    };
    for (int pair = 0; pair < lone_.size(); ++pair) {
      if (lone_[pair] && !layout()[pair] && (next < 0 || due(pair) < due(next))) next = pair;
    }
    if (next < 0) break;
    ++tries_[next];
    insert(next);
  }
  return work_ - start;
}

}  // namespace wideberth

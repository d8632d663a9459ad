#include "engines/heuristic/side_finder.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "network/prepared_network.hpp"

namespace wideberth {

SideFinder::SideFinder(const RoutingModel& model)
    : model_(model),
      drawing_(prepared(model.problem().network()).drawing()),
      passages_(model.node_count()),
      visits_(2 * passages_.size()) {}

void SideFinder::mark(const LaidRoute& route) {
  const Walk& walk = route.walk();
  for (std::size_t i = 2; i + 2 < walk.size(); i += 2)
    passages_[walk[i]] = {route.pair(), walk[i - 2], walk[i + 2]};
}

void SideFinder::unmark(const LaidRoute& route) {
  for (std::size_t i = 0; i < route.walk().size(); i += 2) {
    if (Passage& passage = passages_[route.walk()[i]]; passage.pair == route.pair())
      passage.pair = -1;
  }
}

/// Bends are ignored: a wrong side only misleads the search.
bool SideFinder::is_on_left(NodeId node, NodeId neighbour) const {
  const auto turns_left = [&](NodeId one, NodeId other) {
    return turn(ray_of(drawing_, node), ray_of(drawing_, one), ray_of(drawing_, other)) > 0;
  };
  const auto [pair, before, after] = passages_[node];
  const bool past_after = turns_left(after, neighbour);
  return past_after == turns_left(after, before) ? turns_left(neighbour, before) : past_after;
}

Walk SideFinder::find(int pair, const std::function<double(Element)>& toll, double crossing_toll) {
  constexpr double haste = 1.3;
  const auto [source, target] = model_.terminals(pair);
  for (const State state : std::exchange(reached_, {})) visits_[state].cost = infinity;
  work_ = 0;
  using Queued = std::pair<double, State>;
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue;
  const auto reach = [&, goal = target](State state, const Visit& visit) {
    if (visit.cost >= visits_[state].cost) return;
    if (visits_[state].cost == infinity) reached_.push_back(state);
    visits_[state] = visit;
    queue.emplace(visit.cost + haste * model_.least_cost(state / 2, goal), state);
  };
  reach(2 * source, {0});
  reach(2 * source + 1, {0});
  while (!queue.empty()) {
    const State state = queue.top().second;
    const NodeId node = state / 2;
    queue.pop();
    if (node == target) return without_loops(walk_to(state));
    const double cost = std::exchange(visits_[state].cost, -infinity);
    if (cost < 0) continue;
    ++work_;
    const Passage& here = passages_[node];
    for (const Link& link : model_.links(node)) {
      const Passage& there = passages_[link.other];
      const Element edge = model_.element_of(link.edge);
      double next = cost + model_.cost(link.edge);
      if (!link.outwards || (there.pair < 0 && next >= visits_[2 * link.other].cost)) continue;
      if (model_.closed(pair, edge) || model_.closed(pair, link.other)) continue;
      bool is_left = state % 2 == 1;
      if (here.pair < 0 || here.pair != there.pair ||
          (link.other != here.before && link.other != here.after)) {
        if (here.pair >= 0 && is_on_left(node, link.other) != is_left) next += crossing_toll;
        is_left = there.pair >= 0 && is_on_left(link.other, node);
      }
      reach(2 * link.other + (is_left ? 1 : 0),
            {next + toll(edge) + toll(link.other), state, edge});
    }
  }
  return {};
}

Walk SideFinder::walk_to(State state) const {
  Walk walk{state / 2};
  for (; visits_[state].before >= 0; state = visits_[state].before) {
    walk.push_back(visits_[state].edge);
    walk.push_back(visits_[state].before / 2);
  }
  std::ranges::reverse(walk);
  return walk;
}

}  // namespace wideberth

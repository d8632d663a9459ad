#include "engines/overlap/incumbent.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "routing/disjoint_paths.hpp"

namespace wideberth::overlap {
namespace {

double usual_size(const RoutingModel& model) {
  if (model.problem().problem().distance == Distance::Nodes) return 1;
  const int edges = model.element_count() - model.node_count();
  double sum = 0;
  for (EdgeId edge = 0; edge < edges; ++edge) sum += model.problem().measured_length(edge);
  return sum > 0 ? sum / edges : 1;
}

}  // namespace

// A shared node outweighs any detour, and a thousandth of an edge outweighs the node.
Incumbent::Incumbent(Contacts& contacts, std::function<void()> on_better)
    : contacts_(contacts),
      model_(contacts.model()),
      on_better_(std::move(on_better)),
      order_(model_.problem(), model_.problem().problem().overlap_price),
      finder_(model_, &contacts.watch().deadline()),
      per_overlap_(model_.problem().problem().overlap_price.value_or(
          1e3 * (model_.total_cost() + 1) / usual_size(model_))),
      per_node_(model_.problem().problem().overlap_price ? 0 : model_.total_cost() + 1) {}

int Incumbent::start() {
  Parts walks;
  for (int route = 0; route < model_.pair_count(); ++route) {
    const bool repeats = route > 0 && model_.are_alike(route - 1, route);
    walks.push_back(repeats ? walks.back() : finder_.find(route));
    contacts_.watch().tick(finder_.work());
    if (walks.back().empty()) return route;
    lone_cost_ += model_.cost(walks.back());
  }
  // Routes that the deadline leaves unmeasured are still routes.
  walks_ = std::move(walks);
  part_repeated_pairs(walks_);
  offer(Parts(walks_));
  return -1;
}

/// A flow in which each further path on an element pays for it shares the least.
void Incumbent::part_repeated_pairs(Parts& walks) {
  const Interference& rules = model_.interference();
  const bool by_nodes = model_.problem().problem().distance == Distance::Nodes;
  const Surcharge surcharge = [&](Element element, int /*paths*/) {
    if (!rules.is_edge(element)) return 2 * as_cost({by_nodes ? 1.0 : 0.0, 1});
    return by_nodes ? 0 : 2 * as_cost({model_.problem().measured_length(rules.edge_of(element))});
  };
  std::map<std::pair<NodeId, NodeId>, std::vector<int>> repeated;
  for (int route = 0; route < walks.size(); ++route) {
    const auto [source, target] = model_.terminals(route);
    if (source != target && !model_.is_main(route)) repeated[{source, target}].push_back(route);
  }
  for (const auto& [ends, routes] : repeated) {
    if (routes.size() == 1) continue;
    const int count = static_cast<int>(routes.size());
    std::vector<Walk> parted =
        cheapest_disjoint_paths(model_, routes[0], count, contacts_.watch(), nullptr, surcharge)
            .walks;
    for (std::size_t i = 0; i < parted.size(); ++i) {
      if (model_.is_within_limit(routes[i], parted[i])) walks[routes[i]] = std::move(parted[i]);
    }
  }
}

Score Incumbent::total_of(const Parts& walks, const std::vector<Score>& shares) const {
  Score total = std::accumulate(shares.begin(), shares.end(), Score{});
  for (const Walk& walk : walks) total.cost += model_.cost(walk);
  return total;
}

bool Incumbent::take(const Parts& walks, const Score& score) {
  if (!order_.less(order_.weigh(score), weighed())) return false;
  walks_ = walks;
  score_ = score;
  on_better_();
  return true;
}

bool Incumbent::offer(const Parts& walks) {
  for (int route = 0; route < walks.size(); ++route) {
    if (!model_.is_within_limit(route, walks[route])) return false;
  }
  return take(walks, total_of(walks, {score_of(contacts_, walks)}));
}

/// What is weak on this route is about as much on the other, so it counts twice.
Walk Incumbent::lay(int route, const Parts& others) {
  const Exposure exposure(contacts_, route, others);
  const double weight = others.size() > 1 ? 2 : 1;
  Walk walk = finder_.find(
      route, [&](Element element) { return weight * as_cost(exposure.toll(element)); });
  contacts_.watch().tick(2 * finder_.work());
  return without_loops(walk);
}

bool Incumbent::meet(int route, const Walk& walk, int other, const Walk& others) {
  ElementSet passed(model_.element_count());
  passed.insert(others);
  return std::ranges::any_of(walk, [&](Element cause) {
    return std::ranges::any_of(contacts_.of(other, route, cause),
                               [&](const Contact& at) { return passed.contains(at.element); });
  });
}

bool Incumbent::polish(Parts walks) {
  const int count = model_.pair_count();
  std::vector<Score> shares(count);
  for (int route = 0; route < count; ++route) shares[route] = score_of(contacts_, route, walks);
  Score score = total_of(walks, shares);
  bool is_best = take(walks, score);
  for (int route = 0, idle = 0; idle < count; route = (route + 1) % count) {
    ++idle;
    Walk before = std::exchange(walks[route], lay(route, walks));
    if (walks[route] == before) continue;
    std::vector<Score> next = shares;
    for (int other = 0; other < count; ++other) {
      if (other == route || meet(route, before, other, walks[other]) ||
          meet(route, walks[route], other, walks[other]))
        next[other] = score_of(contacts_, other, walks);
    }
    const Score total = total_of(walks, next);
    if (order_.less(order_.weigh(total), order_.weigh(score))) {
      shares = std::move(next);
      score = total;
      is_best = take(walks, score) || is_best;
      idle = 1;
    } else {
      walks[route] = std::move(before);
    }
  }
  return is_best;
}

bool Incumbent::follow(const Parts& parts, const std::function<bool(Element)>& inside) {
  const int count = model_.pair_count();
  // The parts of routes that are alike may belong the other way round.
  const int turns = model_.are_alike(0, count - 1) && count <= 3 ? count : 1;
  for (int turn = 0; turn < turns; ++turn) {
    Parts walks = walks_;
    Parts others = walks_;
    for (int route = 0; route < count; ++route) {
      const std::vector<Element>& part = parts[(route + turn) % count];
      std::erase_if(others[route], inside);
      others[route].insert(others[route].end(), part.begin(), part.end());
    }
    for (int route = 0; route < count; ++route) {
      if (others[route].size() == walks[route].size() && parts[(route + turn) % count].empty())
        continue;
      others[route] = walks[route] = lay(route, others);
    }
    if (polish(std::move(walks))) return true;
  }
  return false;
}

bool Incumbent::shake(int route) {
  const int count = model_.pair_count();
  const Exposure exposure(contacts_, route, walks_);
  if (!exposure.toll(walks_[route]).is_weak()) return false;
  Parts walks = walks_;
  Parts others = walks_;
  std::vector<int> rivals;
  for (int other = 0; other < count; ++other) {
    if (other == route || !meet(route, walks[route], other, walks[other])) continue;
    rivals.push_back(other);
    others[other] = {walks[other].front(), walks[other].back()};
  }
  if (rivals.empty()) return false;
  // As a rival's, the weak part of this route is in its own way.
  std::ranges::copy_if(walks[route], std::back_inserter(others[rivals[0]]),
                       [&](Element element) { return exposure.toll(element).is_weak(); });
  others[route] = walks[route] = lay(route, others);
  for (const int other : rivals) others[other] = walks[other] = lay(other, others);
  return polish(std::move(walks));
}

}  // namespace wideberth::overlap

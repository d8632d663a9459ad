#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/deadline.hpp"
#include "core/large_vector.hpp"
#include "routing/limited_path.hpp"
#include "routing/routing_model.hpp"

namespace wideberth {

/// A* for one pair through what is open to it. For one thread; it clears only what it touched.
class PathFinder {
 public:
  /// Given a deadline, a search may throw `Interrupted`.
  explicit PathFinder(const RoutingModel& model, const Deadline* deadline = nullptr)
      : model_(model), watch_(deadline), visits_(large_vector<Visit>(model.node_count())) {}

  /// The cheapest path that costs less than `limit`, or an empty walk. `toll(element)` is added to
  /// the cost for each element passed; it is not negative, and infinite where the way is shut.
  /// A `haste` above 1 overrates the way left: far fewer steps, for a path up to that much dearer.
  template <typename Toll>
  Walk find(int pair, Toll&& toll, double limit = infinity, double haste = 1) {
    haste_ = haste;
    const auto [source, target] = model_.terminals(pair);
    reset();
    if (model_.closed(pair, source) || model_.closed(pair, target)) return {};
    reach(source, {toll(source), -1, -1}, target, limit);
    while (!queue_.empty()) {
      std::pop_heap(queue_.begin(), queue_.end());
      const auto [estimate, cost, node] = queue_.back();
      queue_.pop_back();
      if (cost > visits_[node].cost) continue;
      if (node == target) {
        Walk walk = walk_to(target);
        return model_.is_within_limit(pair, walk) ? walk
                                                  : limited_path(model_, pair, toll, limit, work_);
      }
      // Under haste a cheaper way here may yet turn up. Going on from it again is not worth it.
      visits_[node].cost = -infinity;
      ++work_;
      watch_.glance();
      for (const Link& link : model_.links(node)) {
        const double plain = cost + model_.cost(link.edge);
        if (!link.outwards || plain >= visits_[link.other].cost) continue;
        const Element edge = model_.element_of(link.edge);
        if (model_.closed(pair, edge) || model_.closed(pair, link.other)) continue;
        reach(link.other, {plain + toll(edge) + toll(link.other), node, edge}, target, limit);
      }
    }
    return {};
  }

  Walk find(int pair) {
    return find(pair, [](Element) { return 0.0; });
  }

  /// The nodes that the last search expanded.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Visit {
    double cost = infinity;
    NodeId before = -1;
    Element edge = -1;
  };
  struct Queued {
    double estimate;
    double cost;
    NodeId node;
    /// Reversed, so that the heap's top is the least.
    bool operator<(const Queued& other) const { return estimate > other.estimate; }
  };

  void reset() {
    for (const NodeId node : reached_) visits_[node].cost = infinity;
    reached_.clear();
    queue_.clear();
    work_ = 0;
  }

  void reach(NodeId node, Visit visit, NodeId target, double limit) {
    if (visit.cost >= visits_[node].cost) return;
    const double estimate = visit.cost + haste_ * model_.least_cost(node, target);
    if (estimate >= limit) return;
    if (visits_[node].cost == infinity) reached_.push_back(node);
    visits_[node] = visit;
    queue_.push_back({estimate, visit.cost, node});
    std::push_heap(queue_.begin(), queue_.end());
  }

  [[nodiscard]] Walk walk_to(NodeId node) const {
    Walk walk{node};
    for (; visits_[node].before >= 0; node = visits_[node].before) {
      walk.push_back(visits_[node].edge);
      walk.push_back(visits_[node].before);
    }
    std::reverse(walk.begin(), walk.end());
    return walk;
  }

  const RoutingModel& model_;
  Watch watch_;
  std::vector<Visit> visits_;
  std::vector<NodeId> reached_;
  std::vector<Queued> queue_;
  double haste_ = 1;
  std::int64_t work_ = 0;
};

}  // namespace wideberth

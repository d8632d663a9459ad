#include "engines/search/guide.hpp"

#include <algorithm>
#include <limits>

namespace wideberth {

namespace {

float rounded_down(double cost) {
  return cost < 1e-30 ? 0
                      : static_cast<float>(
                            std::min<double>(cost * (1 - 1e-7), std::numeric_limits<float>::max()));
}

}  // namespace

Guide::Guide(OpenGraph& graph, Bits bit) : graph_(graph), bit_(bit) {
  reach(2 * graph.source(), 0);
}

void Guide::reach(std::size_t state, double cost) {
  if (state >= costs_.size()) {
    costs_.resize(3 * graph_.site_count() + 64, infinity);
    settled_.resize(costs_.size(), -1);
  }
  if (cost >= costs_[state] || settled_[state] >= 0) return;
  costs_[state] = cost;
  const OpenGraph::Site site = state / 2;
  const auto number = static_cast<std::int32_t>(state);
  queue_.push({cost + graph_.least_to_target(site), 2 * graph_.node(site) + number % 2, number});
}

double Guide::settle(std::size_t wanted, double limit) {
  while (!queue_.empty() && queue_.top().estimate < limit) {
    const std::size_t state = queue_.top().state;
    queue_.pop();
    if (settled_[state] >= 0) continue;
    const double cost = costs_[state];
    settled_[state] = rounded_down(cost);
    for (const OpenGraph::Way& way : graph_.ways(state / 2)) {
      const std::size_t flip = (way.bits & bit_) != 0 ? 1 : 0;
      if (way.outwards) reach(2 * way.other + (state % 2 ^ flip), cost + way.cost);
    }
    if (state == wanted) return settled_[state];
  }
  return infinity;
}

}  // namespace wideberth

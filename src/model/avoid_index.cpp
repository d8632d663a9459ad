#include "model/avoid_index.hpp"

#include <algorithm>

#include "model/prepared_network.hpp"

namespace wideberth {

AvoidIndex::AvoidIndex(const CheckedProblem& problem)
    : problem_(problem), surface_(prepared(problem.network()).surface()) {
  const std::vector<FixedRoute>& avoid = problem.problem().avoid;
  for (int route = 0; route < avoid.size(); ++route) {
    for (const NodeId node : avoid[route].nodes) nodes_.emplace_back(node, route);
    if (!avoid[route].nodes.empty() || !problem.has_distance()) continue;
    for (const Segment& piece : problem.pieces_of(avoid[route])) pieces_.emplace_back(piece, route);
  }
  std::ranges::sort(nodes_);
  if (pieces_.empty()) return;
  tree_ = BoxTree(static_cast<int>(pieces_.size()),
                  [&](int piece) { return surface_.box(surface_.embed(pieces_[piece].first)); });
}

std::map<int, std::vector<NodeId>> AvoidIndex::touching(int pair) const {
  std::map<int, std::vector<NodeId>> found;
  for (const NodeId terminal : {problem_.pairs()[pair].source, problem_.pairs()[pair].target}) {
    for (const int route : routes_through(terminal)) {
      std::vector<NodeId>& terminals = found[route];
      if (terminals.empty() || terminals.back() != terminal) terminals.push_back(terminal);
    }
  }
  return found;
}

/// A route may come more than once.
std::vector<int> AvoidIndex::routes_through(NodeId node) const {
  std::vector<int> routes;
  for (auto at = std::ranges::lower_bound(nodes_, std::pair(node, 0));
       at != nodes_.end() && at->first == node; ++at) {
    routes.push_back(at->second);
  }
  if (pieces_.empty()) return routes;

  // A line from another file holds the node's position rounded: on the globe, to six decimals.
  const double rounding =
      surface_.is_globe() ? 0.1 : 1e-9 * prepared(problem_.network()).largest_coordinate();
  const Point position = *problem_.network().nodes()[node].position;
  const Segment point{position, position};
  tree_.query(surface_.box(surface_.embed(point)).grown(rounding), [&](int index) {
    const auto& [piece, route] = pieces_[index];
    if (surface_.gap(point, piece).distance <= rounding) routes.push_back(route);
  });
  return routes;
}

}  // namespace wideberth

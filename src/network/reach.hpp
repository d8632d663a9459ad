#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "network/checked_problem.hpp"
#include "network/prepared_network.hpp"

namespace wideberth {

/// The steps of a path with the fewest steps, last first, or nothing if there is none. It takes a
/// step only if `is_open(link)`.
template <typename IsOpen>
std::optional<std::vector<Link>> any_path(const Network& network, NodeId from, NodeId to,
                                          IsOpen&& is_open) {
  std::vector<std::pair<NodeId, Link>> came_by(network.nodes().size(), {-1, {}});
  std::vector<NodeId> queue{from};
  came_by[from].first = from;
  for (std::size_t next = 0; next < queue.size() && came_by[to].first < 0; ++next) {
    for (const Link& link : prepared(network).adjacency().at(queue[next])) {
      if (!link.outwards || came_by[link.other].first >= 0 || !is_open(link)) continue;
      came_by[link.other] = {queue[next], link};
      queue.push_back(link.other);
    }
  }
  if (came_by[to].first < 0) return std::nullopt;
  std::vector<Link> path;
  for (NodeId node = to; node != from; node = came_by[node].first)
    path.push_back(came_by[node].second);
  return path;
}

/// Whether a path joins the pair that passes nothing barred, and no keep-out zone.
bool has_path(const CheckedProblem& problem, Pair pair);

}  // namespace wideberth

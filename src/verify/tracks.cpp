#include "verify/tracks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/avoid_index.hpp"

namespace wideberth {

std::string pair_in_words(const CheckedProblem& problem, int pair) {
  const auto [source, target] = problem.pairs()[pair];
  return fmt::format("pair {} ({} to {})", pair, problem.network().name(source),
                     problem.network().name(target));
}

std::string edge_in_words(const Network& network, EdgeId edge) {
  const Edge& ends = network.edges()[edge];
  return fmt::format("edge {} ({} to {})", ends.number, network.name(ends.source),
                     network.name(ends.target));
}

Tracks::Tracks(const CheckedProblem& problem, const std::vector<Route>& routes)
    : problem_(problem), routes_(routes) {
  terminals_.reserve(routes.size() + problem.problem().avoid.size());
  for (const Route& route : routes) {
    const auto [source, target] = problem.pairs()[route.pair];
    terminals_.push_back({source, target});
  }
  terminals_.resize(routes.size() + problem.problem().avoid.size());
  const AvoidIndex avoided(problem);
  for (const Route& route : routes) {
    for (const auto& [fixed, common] : avoided.touching(route.pair)) {
      for (const NodeId node : common) terminals_[routes.size() + fixed].push_back(node);
    }
  }
  for (std::vector<NodeId>& nodes : terminals_) {
    std::sort(nodes.begin(), nodes.end());
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  }
}

std::string Tracks::name(int track) const {
  return is_fixed(track) ? fmt::format("route {} to avoid", number(track))
                         : pair_in_words(problem_, number(track));
}

std::span<const NodeId> Tracks::nodes(int track) const {
  return is_fixed(track) ? problem_.problem().avoid[number(track)].nodes : routes_[track].nodes;
}

std::span<const EdgeId> Tracks::edges(int track) const {
  return is_fixed(track) ? problem_.problem().avoid[number(track)].edges : routes_[track].edges;
}

bool Tracks::has_terminal(int track, NodeId node) const {
  return std::binary_search(terminals_[track].begin(), terminals_[track].end(), node);
}

int Tracks::common_terminal_count(int one, int other) const {
  const auto [route, rest] = std::minmax(one, other);
  int count = 0;
  for (const NodeId node : terminals_[route]) count += has_terminal(rest, node) ? 1 : 0;
  return count;
}

}  // namespace wideberth

#include "io/write/clearance.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "network/avoid_index.hpp"
#include "network/checked_problem.hpp"
#include "network/prepared_network.hpp"

namespace wideberth {
namespace {

double band_radius_of(const Problem& problem, const Result& result) {
  if (problem.distance == Distance::None) return 0;
  if (problem.separation && problem.objective != Objective::Widest) return *problem.separation / 2;
  return result.closest ? result.closest->distance / 2 : 0;
}

/// For each terminal that lies on routes to avoid, how many those are.
std::map<NodeId, std::size_t> avoided_routes_at(const Question& question) {
  std::map<NodeId, std::size_t> counts;
  if (question.problem.avoid.empty()) return counts;
  const CheckedProblem checked(question.network, question.problem);
  for (const Terminal& terminal : terminals_of(question.problem.pairs))
    counts[terminal.node] = checked.avoided().touching({terminal.node, terminal.node}).size();
  return counts;
}

}  // namespace

double waived_radius_of(const Problem& problem) {
  return problem.distance == Distance::None ? 0 : terminal_radius_of(problem);
}

Clearance::Clearance(const Question& question, const Result& result)
    : question_(question), radius_(band_radius_of(question.problem, result)) {
  const Problem& problem = question.problem;
  std::map<NodeId, std::size_t> avoided = avoided_routes_at(question);
  for (const auto& [node, pairs] : terminals_of(problem.pairs)) {
    const std::size_t routes = pairs.size() + avoided[node];
    if (routes < 2) continue;
    common_terminals_.push_back(node);
    if (routes == problem.pairs.size() + problem.avoid.size()) hubs_.push_back(node);
  }
}

std::vector<Polyline> Clearance::measured_parts(const std::vector<NodeId>& nodes,
                                                std::vector<Polyline> lines) const {
  const Network& network = question_.network;
  if (question_.problem.distance == Distance::Nodes) {
    const Polyline points = nodes.empty() ? lines.at(0) : route_line(network, nodes, {});
    lines.clear();
    for (const Point p : points) lines.push_back({p});
  }
  for (const NodeId hub : hubs_) {
    lines = outside_disc(prepared(network).surface(), lines, position_of(network, hub),
                         waived_radius_of(question_.problem));
  }
  return lines;
}

}  // namespace wideberth

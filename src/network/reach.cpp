#include "network/reach.hpp"

namespace wideberth {

bool has_path(const CheckedProblem& problem, Pair pair) {
  std::vector<bool> barred_edges(problem.network().edges().size());
  std::vector<bool> barred_nodes(problem.network().nodes().size());
  for (const EdgeId edge : problem.barred_edges()) barred_edges[edge] = true;
  for (const NodeId node : problem.problem().barred_nodes) barred_nodes[node] = true;
  const auto is_open = [&](const Link& link) {
    return !barred_edges[link.edge] && !barred_nodes[link.other];
  };
  return !barred_nodes[pair.source] &&
         any_path(problem.network(), pair.source, pair.target, is_open);
}

}  // namespace wideberth

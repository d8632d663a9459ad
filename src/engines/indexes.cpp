#include "engines/indexes.hpp"

#include <tuple>

#include "network/prepared_network.hpp"

namespace wideberth {

bool build_indexes(const CheckedProblem& problem, Run& run) {
  if (run.deadline.expired()) return false;
  // Smaller ones take a few milliseconds, which is not worth a thread.
  constexpr std::size_t least_edges = 20'000;
  if (problem.network().edges().size() < least_edges) return true;
  const PreparedNetwork& network = prepared(problem.network());
  const Deadline* deadline = &run.deadline;
  try {
    run.workers.for_each(2, [&](int task) {
      if (task == 0) {
        std::ignore = network.adjacency(deadline);
      } else if (problem.separates()) {
        const Drawing& drawing = network.drawing(deadline);
        const bool by_nodes = problem.problem().distance == Distance::Nodes;
        std::ignore = by_nodes ? drawing.node_tree(deadline) : drawing.piece_tree(deadline);
      }
    });
  } catch (const Interrupted&) {
    return false;
  }
  return !run.deadline.expired();
}

}  // namespace wideberth

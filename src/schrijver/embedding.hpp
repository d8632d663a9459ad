#pragma once

#include <vector>

#include "model/checked_problem.hpp"
#include "schrijver/effort.hpp"
#include "schrijver/plane_graph.hpp"

namespace wideberth::schrijver {

/// A network as the paper's weakly connected plane digraph D. Nodes keep their ids.
struct Embedding {
  PlaneGraph graph;
  /// For each arc the edge that it is, in the same direction, or `none` if it only joins two
  /// components. Those cannot be solved apart, since their routes can interfere.
  std::vector<EdgeId> edges;
};

/// Leaves out what no route can use: loops, barred edges and components without a terminal.
/// Refuses the rest unless it is drawn without crossings. Edges of one shape lie side by side.
Embedding embed(const CheckedProblem& problem, Effort& effort);

}  // namespace wideberth::schrijver

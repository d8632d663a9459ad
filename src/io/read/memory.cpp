// Graphs and lines that a program already holds.
#include <fmt/core.h>

#include <algorithm>

#include "io/read/assemble/finish.hpp"
#include "wideberth/read.hpp"

namespace wideberth {
namespace {

/// The steps before `Network` checks the graph rely on these.
void check_references(const NetworkData& graph) {
  for (EdgeId id = 0; id < graph.edges.size(); ++id) {
    const Edge& edge = graph.edges[id];
    for (const NodeId end : {edge.source, edge.target}) {
      if (end >= 0 && end < graph.nodes.size()) continue;
      throw InputError(fmt::format("edge {} ends at node {}, but there are {} nodes", id, end,
                                   graph.nodes.size()));
    }
    if (edge.twin >= 0 && (edge.twin >= graph.edges.size() || graph.edges[edge.twin].twin != id)) {
      throw InputError(fmt::format("the twin of edge {} is not its reverse", id));
    }
  }
}

}  // namespace

Instance instance_from_graph(NetworkData graph, std::string_view crs, const ReadOptions& options) {
  check_references(graph);
  Draft draft;
  draft.crs = trim(crs);
  draft.attributes.add_all(graph.attributes, graph.edges.size());
  for (Edge& edge : graph.edges) {
    if (edge.number < 0) edge.number = draft.rows;
    draft.origins.push_back({draft.rows++});
  }
  draft.graph = std::move(graph);
  return finish(std::move(draft), options);
}

Instance instance_from_lines(const std::vector<std::vector<Point>>& lines,
                             const Attributes& attributes, std::string_view crs,
                             const ReadOptions& options) {
  Draft draft;
  draft.crs = trim(crs);
  draft.attributes.add_all(attributes, lines.size());
  for (const std::vector<Point>& line : lines) {
    if (!line.empty()) draft.lines.push_back({draft.rows, false, line});
    ++draft.rows;
  }
  return finish(std::move(draft), options);
}

}  // namespace wideberth

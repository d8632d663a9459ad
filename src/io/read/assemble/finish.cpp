#include "io/read/assemble/finish.hpp"

#include <fmt/core.h>

#include "io/read/assemble/drawing_checks.hpp"
#include "network/prepared_network.hpp"

namespace wideberth {
namespace {

std::optional<double> settled_length(const std::optional<WrittenLength>& written,
                                     const Space& space) {
  if (!written) return std::nullopt;
  try {
    return parse_length(written->text, space);
  } catch (const InputError& error) {
    written->place.fail(error.what());
  }
}

void warn_of_long_segments(Draft& draft) {
  constexpr double far_metres = 5000;
  if (!draft.straight_in_degrees || draft.graph.space.coordinates != Coordinates::LonLat) return;
  Departure departure;
  for (const Edge& edge : draft.graph.edges) departure.see(edge.geometry, edge.number);
  for (const LooseLine& line : draft.lines) departure.see(line.points, line.row);
  if (departure.metres > far_metres) draft.warnings.push_back(departure.warning());
}

/// NetworkX numbers the nodes of a GML file from 0, and keeps their names, which may be 1, 2, 3, as
/// labels.
void warn_of_labels_that_are_ids(Instance& instance) {
  const std::vector<Node>& nodes = instance.network.nodes();
  for (const Node& node : nodes) {
    if (node.label.empty() || node.label == node.id ||
        prepared(instance.network).ids().find(node.label) < 0)
      continue;
    instance.warnings.push_back(
        fmt::format("the label {} of node {} is also the id of another node: a pair that gives it "
                    "names that one",
                    in_quotes(node.label), in_quotes(node.id)));
    return;
  }
}

void spread_attributes(Draft& draft) {
  std::size_t left_out = 0;
  draft.graph.attributes = draft.attributes.spread(draft.origins, draft.rows, left_out);
  if (left_out == 0) return;
  draft.warnings.push_back(
      fmt::format("left out {} that few edges have", count_of(left_out, "attribute")));
}

}  // namespace

Instance finish(Draft draft, const ReadOptions& options) {
  Watch watch(Deadline::never(options.interrupted));
  settle_space(draft, options);
  draft.problem.separation = settled_length(draft.separation, draft.graph.space);
  draft.problem.terminal_radius = settled_length(draft.terminal_radius, draft.graph.space);
  draft.problem.max_length = settled_length(draft.max_length, draft.graph.space);
  settle_names(draft);
  settle_vague_ends(draft);
  draft.only_named.clear();
  place_nodes_on_lines(draft);
  warn_of_short_lines(draft);
  warn_of_long_segments(draft);
  join_lines(draft, options, watch);
  settle_unplaced(draft, options, watch);
  leave_out_unbuilt(draft, options);
  connect_points(draft, options, watch);
  read_directions(draft, options);
  close_gaps(draft, options, watch);
  split_by_reverse_cost(draft);
  settle_directions(draft, options);
  settle_copies(draft);
  spread_attributes(draft);
  watch.check();
  Instance instance{Network(std::move(draft.graph)), std::move(draft.problem),
                    std::move(draft.format),         std::move(draft.warnings),
                    std::move(draft.notes),          draft.has_drawn_spans,
                    std::move(draft.left_out)};
  watch.check();
  warn_of_odd_lengths(instance.network, instance.warnings);
  warn_of_labels_that_are_ids(instance);
  return instance;
}

}  // namespace wideberth

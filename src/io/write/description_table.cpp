// The table of `info`, for a terminal.

#include <fmt/core.h>

#include "io/write/formats.hpp"
#include "io/write/table.hpp"
#include "io/write/text.hpp"
#include "io/write/words.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

std::string edges_text(const Description& description) {
  std::vector<std::string> kinds;
  if (description.one_way_edges > 0)
    kinds.push_back(fmt::format("{} one-way", description.one_way_edges));
  if (description.loops > 0) kinds.push_back(counted(description.loops, "loop"));
  return std::to_string(description.edges) +
         (kinds.empty() ? "" : " (" + joined(kinds, ", ") + ")");
}

std::string findings_listing(const Description& description) {
  constexpr std::size_t most_rows = 12;
  const Space& space = description.space;
  const auto piece_row = [&](const Component& piece) {
    return std::vector{counted(piece.nodes, "node"), shortened(piece.node, 40),
                       piece.at ? position_text(*piece.at, space) : ""};
  };
  const auto miss_row = [&](const NearMiss& miss) {
    return std::vector{shortened(miss.node, 40), position_text(miss.at, space),
                       std::to_string(miss.edge), length_text(miss.gap, space),
                       "--snap " + miss.snap};
  };
  const auto left_out_row = [&](const LeftOutEdge& edge) {
    return std::vector{fmt::format("edge {}", edge.number), edge.reason,
                       edge.line.empty() ? "" : position_text(edge.line[0], space)};
  };
  const bool falls_apart = description.components > 1 && description.edges > 0;
  return (falls_apart
              ? listing({"piece of", "with node", "at"}, description.pieces, piece_row, most_rows)
              : "") +
         listing({"near miss of node", "at", "to edge", "by", "joined by"}, description.near_misses,
                 miss_row, most_rows) +
         listing({"left out", "as", "from"}, description.left_out, left_out_row, most_rows);
}

}  // namespace

std::string description_text(const Description& description) {
  const Space& space = description.space;
  const bool named_all = description.first_names.size() == description.nodes;
  Rows facts{
      {"format", description.format},
      {"space", description.lowest ? space_text(space) : "no positions: use --distance none"},
      {"nodes", fmt::format("{} ({}{})", description.nodes, joined(description.first_names, ", "),
                            named_all ? "" : ", ...")},
      {"edges", edges_text(description)},
      {"components", std::to_string(description.components)}};
  if (description.components > 1) {
    facts.back()[1] +=
        fmt::format(" (the largest has {})", counted(description.largest_component, "node"));
  }
  if (description.crossings) {
    facts.push_back({"crossings", (description.crossings_complete ? "" : "at least ") +
                                      std::to_string(*description.crossings)});
  }
  if (description.total_length) {
    facts.push_back({"total length", length_text(*description.total_length, space)});
  }
  if (description.lowest && description.highest) {
    facts.push_back({"extent", position_text(*description.lowest, space) + " to " +
                                   position_text(*description.highest, space)});
  }
  if (!description.edge_attributes.empty()) {
    facts.push_back({"attributes", shortened(joined(description.edge_attributes, ", "), 400)});
  }
  if (description.pairs > 0) facts.push_back({"pairs", std::to_string(description.pairs)});
  for (const std::string& warning : description.warnings) facts.push_back({"warning", warning});
  for (const std::string& note : description.notes) facts.push_back({"note", note});
  return aligned_text(facts) + findings_listing(description);
}

}  // namespace wideberth

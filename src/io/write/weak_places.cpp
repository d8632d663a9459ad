#include "io/write/weak_places.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/write/route_words.hpp"
#include "io/write/shapes.hpp"
#include "io/write/text.hpp"
#include "io/write/words.hpp"
#include "network/prepared_network.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

/// What is shared comes before what is close, and then the longer.
const WeakStretch& chief_stretch(const WeakPlace& place) {
  return *std::ranges::max(place.stretches, {}, [](const WeakStretch* stretch) {
    return std::pair(stretch->shared, stretch->length);
  });
}

void sum_up(const Surface& surface, WeakPlace& place) {
  std::map<int, std::pair<double, double>> by_pair;
  for (const WeakStretch* stretch : place.stretches) {
    auto& [shared, close] = by_pair[stretch->pair];
    (stretch->shared ? shared : close) += stretch->length;
    place.shared = std::max(place.shared, shared);
    place.close = std::max(place.close, close);
    const double apart = stretch->closest ? stretch->closest->distance : 0;
    if (stretch->group.empty() && apart < place.nearest.value_or(infinity)) {
      place.nearest = apart;
      if (stretch->closest) place.at = stretch->closest->first;
    }
  }
  const WeakStretch& chief = chief_stretch(place);
  if (chief.shared && !chief.line.empty()) place.at = middle_of(surface, chief.line);
}

/// The first and the last node of some edges in a row.
std::pair<NodeId, NodeId> ends_of_edges(const Network& network, const std::vector<EdgeId>& edges) {
  const auto outer_end = [&](EdgeId outer, EdgeId inner) {
    const Edge& edge = network.edges()[outer];
    const Edge& next = network.edges()[inner];
    return edge.source == next.source || edge.source == next.target ? edge.target : edge.source;
  };
  if (edges.size() == 1)
    return {network.edges()[edges[0]].source, network.edges()[edges[0]].target};
  return {outer_end(edges[0], edges[1]), outer_end(edges.back(), edges[edges.size() - 2])};
}

}  // namespace

std::string place_letter(int place) {
  constexpr int letters = 26;
  return (place < letters ? "" : place_letter(place / letters - 1)) +
         static_cast<char>('A' + place % letters);
}

std::vector<WeakPlace> weak_places(const Question& question, const std::vector<WeakStretch>& weak) {
  std::map<int, WeakPlace> numbered;
  for (const WeakStretch& stretch : weak) numbered[stretch.place].stretches.push_back(&stretch);
  std::vector<WeakPlace> places;
  for (auto& [number, place] : numbered) {
    place.letter = place_letter(number);
    sum_up(prepared(question.network).surface(), place);
    places.push_back(std::move(place));
  }
  return places;
}

void sort_worst_first(std::vector<WeakPlace>& places) {
  std::ranges::stable_sort(places, std::greater(),
                           [](const WeakPlace& place) { return place.shared + place.close / 2; });
}

std::string overlap_text(const Question& question, double amount) {
  if (question.problem.distance == Distance::Nodes)
    return number_text(amount) + (amount == 1 ? " node" : " nodes");
  return has_positions(question.network) ? length_text(amount, question.network.space())
                                         : number_text(amount);
}

std::string weakness_text(const Question& question, double shared, double close) {
  std::vector<std::string> parts;
  if (shared > 0) parts.push_back(overlap_text(question, shared) + " shared");
  if (close > 0) parts.push_back(overlap_text(question, close) + " close");
  return parts.empty() ? "routes meet" : joined(parts, ", ");
}

std::string ground_text(const Question& question, const WeakStretch& stretch) {
  const Network& network = question.network;
  if (stretch.node) return "node " + network.name(*stretch.node);
  if (stretch.edges.empty()) return "";
  std::string streets = streets_text(network, stretch.edges, 60);
  const auto [from, to] = ends_of_edges(network, stretch.edges);
  const bool has_names = is_named(network, from) && is_named(network, to);
  if (!has_names && !streets.empty()) return streets;
  const std::string ends = network.name(from) + " to " + network.name(to);
  return streets.empty() ? (has_names ? ends : "nodes " + ends)
                         : fmt::format("{} ({})", ends, streets);
}

std::string place_text(const Question& question, const WeakPlace& place) {
  constexpr std::size_t most_told = 3;
  const WeakStretch& chief = chief_stretch(place);
  std::vector<std::string> grounds;
  std::vector<std::string> groups;
  const auto tell = [&](std::string text, std::vector<std::string>& told) {
    if (!text.empty() && told.size() < most_told && std::ranges::count(told, text) == 0)
      told.push_back(std::move(text));
  };
  tell(ground_text(question, chief), grounds);
  for (const WeakStretch* stretch : place.stretches) {
    // What both routes use is named already.
    const bool is_elsewhere =
        stretch->pair != chief.pair && (!chief.shared || !stretch->group.empty());
    if (is_elsewhere && grounds.size() < most_told && !stretch->node)
      tell(ground_text(question, *stretch), grounds);
    tell(stretch->group, groups);
  }
  std::vector<std::string> parts;
  if (!grounds.empty()) parts.push_back(joined(grounds, " beside "));
  if (!groups.empty()) parts.push_back("in " + joined(groups, " and "));
  if (place.at) parts.push_back("at " + position_text(*place.at, question.network.space()));
  if (chief.other_is_fixed) parts.push_back(fmt::format("with avoided route {}", chief.other));
  return joined(parts, ", ");
}

std::string where_text(const Question& question, const WeakPlace& place) {
  constexpr std::size_t most_told = 3;
  std::map<int, double> starts;
  for (const WeakStretch* stretch : place.stretches)
    starts.try_emplace(stretch->pair, stretch->start);
  std::vector<std::string> along;
  for (const auto& [pair, start] : starts) {
    if (along.size() == most_told) break;
    along.push_back(fmt::format("{} along {}", length_text(start, question.network.space()),
                                route_name(question, pair)));
  }
  if (starts.size() > along.size())
    along.push_back(fmt::format("and {} more", starts.size() - along.size()));
  return fmt::format("{}; from {}", place_text(question, place), joined(along, ", "));
}

}  // namespace wideberth

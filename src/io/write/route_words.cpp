#include "io/write/route_words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "io/write/shapes.hpp"
#include "io/write/text.hpp"
#include "io/write/words.hpp"
#include "network/prepared_network.hpp"
#include "network/words.hpp"

namespace wideberth {

std::vector<const Route*> routes_by_pair(const Question& question, const Result& result) {
  std::vector<const Route*> routes(question.problem.pairs.size());
  for (const Route& route : result.routes) routes.at(route.pair) = &route;
  return routes;
}

std::optional<double> route_length(const Question& question, const Route& route) {
  if (!question.drawn.empty()) return route.cost;
  const Network& network = question.network;
  if (!has_positions(network)) return std::nullopt;
  if (question.problem.cost == "length" && !network.data().attributes.contains("length"))
    return route.cost;
  return length_of(prepared(network).surface(), route_line(network, route.nodes, route.edges));
}

std::vector<StreetRun> streets_along(const Network& network, const std::vector<EdgeId>& edges) {
  std::vector<StreetRun> runs;
  if (std::ranges::all_of(edges, [&](EdgeId edge) { return street_name(network, edge).empty(); }))
    return runs;
  for (const EdgeId edge : edges) {
    std::string name = street_name(network, edge);
    if (runs.empty() || runs.back().name != name) runs.push_back({std::move(name)});
    runs.back().length += has_positions(network)
                              ? length_of(prepared(network).surface(), edge_line(network, edge))
                              : 1;
  }
  return runs;
}

std::string streets_text(const Network& network, const std::vector<EdgeId>& edges, int columns) {
  std::vector<StreetRun> runs = streets_along(network, edges);
  double whole = 0;
  for (const StreetRun& run : runs) whole += run.length;
  std::erase_if(runs,
                [&](const StreetRun& run) { return run.name.empty() && run.length < whole / 10; });
  std::map<std::string, double> lengths;
  for (StreetRun& run : runs) {
    if (run.name.empty()) run.name = "(unnamed)";
    lengths[run.name] += run.length;
  }
  std::vector<std::pair<std::string, double>> longest(lengths.begin(), lengths.end());
  std::ranges::stable_sort(longest, std::greater(),
                           [](const auto& street) { return street.second; });
  std::set<std::string> shown;
  for (const auto& [name, length] : longest) {
    columns -= columns_of(name) + 2;
    if (columns < 0 && !shown.empty() && shown.size() + 1 < longest.size()) break;
    shown.insert(name);
  }
  std::vector<std::string> names;
  for (const StreetRun& run : runs) {
    if (shown.contains(run.name) && (names.empty() || names.back() != run.name))
      names.push_back(run.name);
  }
  const std::size_t rest = longest.size() - shown.size();
  return joined(names, ", ") + (rest > 0 ? " and " + counted(rest, "shorter one") : "");
}

bool is_named(const Network& network, NodeId node) {
  const std::string& name = network.name(node);
  return name.find_first_not_of("0123456789-") != std::string::npos &&
         (!name.starts_with("edge") || name.find('@') == std::string::npos);
}

std::string way_text(const Question& question, const Route& route, int columns) {
  if (!question.drawn.empty()) return question.drawn.at(route.pair).name;
  const Network& network = question.network;
  const std::string streets = streets_text(network, route.edges, columns);
  if (streets.empty()) return route_text(network, route, columns);
  const auto named =
      std::ranges::count_if(route.nodes, [&](NodeId node) { return is_named(network, node); });
  const bool passes_sites = 2 * named > std::ssize(route.nodes) + 1;
  // Spans are often called after their ends, and would only repeat the sites.
  const auto echoes = std::ranges::count_if(route.edges, [&](EdgeId id) {
    const std::string name = street_name(network, id);
    const auto is_in_name = [&](NodeId end) {
      return name.find(network.name(end)) != std::string::npos;
    };
    return is_in_name(network.edges()[id].source) || is_in_name(network.edges()[id].target);
  });
  if (passes_sites && 3 * echoes > 2 * std::ssize(route.edges))
    return route_text(network, route, columns);
  return fmt::format(
      "{}, along {}",
      passes_sites ? route_text(network, route, columns) : pair_text(question, route.pair),
      streets);
}

}  // namespace wideberth

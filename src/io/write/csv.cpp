#include "io/write/features.hpp"
#include "io/write/formats.hpp"
#include "io/write/table.hpp"
#include "io/write/text.hpp"

namespace wideberth {

std::string result_csv(const Question& question, const Result& result) {
  const Network& network = question.network;
  const std::vector<Pair>& pairs = question.problem.pairs;
  std::vector<const Route*> route_of(pairs.size());
  for (const Route& route : result.routes) route_of.at(route.pair) = &route;

  const FeatureGeometry geometry(network, FeatureGeometry::System::Own);
  Rows rows{{"pair", "from", "to", "status", "cost", "nodes", "edges", "WKT"}};
  for (int pair = 0; pair < pairs.size(); ++pair) {
    std::vector<std::string> row{std::to_string(pair), network.name(pairs[pair].source),
                                 network.name(pairs[pair].target)};
    if (const Route* route = route_of[pair]) {
      row.insert(row.end(), {std::string(name_of(result.status)), exact_text(route->cost),
                             nodes_field(network, *route), edges_field(network, *route),
                             has_positions(network) ? wkt_of(geometry.parts(*route)) : ""});
    } else {
      row.emplace_back(result.cost ? "unrouted" : name_of(result.status));
      row.resize(rows[0].size());
    }
    rows.push_back(std::move(row));
  }
  return csv_file(rows);
}

}  // namespace wideberth

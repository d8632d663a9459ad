#include <algorithm>

#include "io/write/features.hpp"
#include "io/write/formats.hpp"
#include "io/write/route_words.hpp"
#include "io/write/text.hpp"
#include "io/write/weak_places.hpp"
#include "io/write/words.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

std::string weak_cell(const Question& question, const std::vector<WeakPlace>& places, int pair) {
  std::vector<std::string> texts;
  for (const WeakPlace& place : places) {
    if (std::ranges::count(place.stretches, pair, &WeakStretch::pair) == 0) continue;
    texts.push_back(place.letter + ": " + weakness_text(question, place.shared, place.close) +
                    ", " + where_text(question, place));
  }
  return joined(texts, " | ");
}

/// A row for each pair.
Rows route_sheet(const Question& question, const Result& result) {
  const Network& network = question.network;
  const std::vector<Pair>& pairs = question.problem.pairs;
  const std::vector<const Route*> route_of = routes_by_pair(question, result);
  const std::vector<WeakPlace> places = weak_places(question, result.weak);

  Rows rows{{"pair", "from", "to", "status", "cost", "nodes", "edges", "WKT", "length", "streets"}};
  if (result.overlap) rows[0].insert(rows[0].end(), {"shared", "close", "weak"});
  for (int pair = 0; pair < pairs.size(); ++pair) {
    std::vector<std::string> row{std::to_string(pair), network.name(pairs[pair].source),
                                 network.name(pairs[pair].target)};
    if (const Route* route = route_of[pair]) {
      const std::optional<double> length = route_length(question, *route);
      row.insert(row.end(), {std::string(name_of(result.status)), exact_text(route->cost),
                             nodes_field(network, *route), edges_field(network, route->edges),
                             has_positions(network) ? wkt_of(lines_of(network, *route)) : "",
                             length ? exact_text(*length) : "",
                             streets_text(network, route->edges, 2000), exact_text(route->shared),
                             exact_text(route->close), weak_cell(question, places, pair)});
    } else {
      row.emplace_back(result.cost ? "unrouted" : name_of(result.status));
    }
    row.resize(rows[0].size());
    rows.push_back(std::move(row));
  }
  return rows;
}

/// A row for each thing that an audit found.
Rows finding_sheet(const Question& question, const Audit& audit) {
  const FeatureGeometry geometry(question.network.space(), FeatureGeometry::System::Own);
  const auto party = [&](int number, bool is_fixed = false) {
    if (is_fixed) return "avoided " + std::to_string(number);
    return question.drawn.empty() ? std::to_string(number) : pair_text(question, number);
  };
  Rows rows{
      {"kind", "place", "route", "other", "start", "length", "distance", "x", "y", "note", "WKT"}};
  const auto add_point = [&](const char* kind, const Approach& at) {
    rows.push_back({kind, "", party(at.first_pair), party(at.second_pair, at.second_is_fixed), "",
                    "", exact_text(at.distance), exact_text(at.first.x), exact_text(at.first.y), "",
                    wkt_of(geometry.point(at.first))});
  };
  for (const WeakStretch& stretch : audit.weak) {
    std::vector<std::string> row{
        stretch.shared ? "shared" : "close",
        place_letter(stretch.place),
        party(stretch.pair),
        party(stretch.other, stretch.other_is_fixed),
        exact_text(stretch.start),
        exact_text(stretch.length),
        stretch.closest         ? exact_text(stretch.closest->distance)
        : stretch.group.empty() ? "0"
                                : "",
        "",
        "",
        stretch.group.empty() ? ground_text(question, stretch) : stretch.group,
        ""};
    if (!stretch.line.empty()) {
      const Point at = stretch.closest
                           ? stretch.closest->first
                           : middle_of(Surface(question.network.space().coordinates), stretch.line);
      row[7] = exact_text(at.x);
      row[8] = exact_text(at.y);
      row[10] = stretch.line.size() > 1 ? wkt_of(geometry.parts({stretch.line}))
                                        : wkt_of(geometry.point(at));
    }
    rows.push_back(std::move(row));
  }
  for (const Approach& crossing : audit.crossings) add_point("crossing", crossing);
  if (audit.closest) add_point("nearest", *audit.closest);
  const auto add_note = [&](const char* kind, const std::string& route, const std::string& note) {
    rows.push_back({kind, "", route, "", "", "", "", "", "", note, ""});
  };
  for (const auto& [zone, pairs] : audit.zones) {
    for (const int pair : pairs)
      add_note("zone", party(pair), risk_zone_in_words(question.problem, zone));
  }
  for (const std::string& fault : audit.faults) add_note("fault", "", fault);
  return rows;
}

}  // namespace

std::string account_csv(const Account& account) {
  return csv_file(account.audit != nullptr ? finding_sheet(account.question, *account.audit)
                                           : route_sheet(account.question, account.result));
}

}  // namespace wideberth

// One HTML page that needs nothing else, and whose policy lets it fetch nothing.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/write/formats.hpp"
#include "io/write/palette.hpp"
#include "io/write/report_assets.hpp"
#include "io/write/route_map.hpp"
#include "io/write/route_words.hpp"
#include "io/write/text.hpp"
#include "io/write/weak_places.hpp"
#include "io/write/words.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

std::string sample_html(const LegendEntry& entry) {
  return R"(<svg class="sample" viewBox="0 -7 32 14">)" + sample_svg(entry) + "</svg>";
}

std::string facts_html(const Account& account) {
  std::string out =
      fmt::format("<h1>{}</h1>\n<div class=\"quiet\">{}</div>\n<dl>\n",
                  markup_text(account.headline), markup_text(source_name(account.question)));
  for (const auto& fact : account.facts) {
    out += fmt::format("<dt>{}</dt><dd>{}</dd>\n", fact[0], markup_text(fact[1]));
  }
  out += "</dl>\n";
  if (account.audit != nullptr && account.question.drawn.empty()) {
    for (const std::string& fault : account.audit->faults)
      out += fmt::format("<p class=\"fault\">{}</p>\n", markup_text(fault));
  }
  return out;
}

std::string warnings_html(const Result& result) {
  std::string out;
  for (const std::string& warning : result.warnings) {
    out += fmt::format("<p class=\"warning\">{}</p>\n", markup_text(warning));
  }
  return out;
}

/// A click on a row goes to the lines whose id is `id` and the row's position, if there is an `id`.
std::string rows_html(const Rows& rows, std::string_view id = "") {
  if (rows.empty()) return "";
  const auto is_long = [](const std::vector<std::string>& row) { return columns_of(row[0]) > 24; };
  std::string out = fmt::format("<table class=\"plain{}\"><thead><tr>",
                                std::ranges::any_of(rows, is_long) ? " named" : "");
  for (const std::string& cell : rows[0]) out += "<th>" + markup_text(cell) + "</th>";
  out += "</tr></thead><tbody>\n";
  for (std::size_t i = 1; i < rows.size(); ++i) {
    out += id.empty() ? "<tr>" : fmt::format(R"(<tr data-line="{}{}" tabindex="0">)", id, i - 1);
    for (const std::string& cell : rows[i]) out += "<td>" + markup_text(cell) + "</td>";
    out += "</tr>\n";
  }
  return out + "</tbody></table>\n";
}

/// A line for each route, or nothing if that would be long or say nothing.
std::string stretches_html(const Question& question, const WeakPlace& place) {
  constexpr std::size_t most_stretches = 12;
  if (place.stretches.size() > most_stretches || question.problem.distance == Distance::Nodes)
    return "";
  const Space& space = question.network.space();
  std::map<int, std::vector<std::string>> by_pair;
  for (const WeakStretch* stretch : place.stretches) {
    if (stretch->node) continue;
    std::string text = fmt::format("{} from {} to {}", stretch->shared ? "shared" : "close",
                                   length_text(stretch->start, space),
                                   length_text(stretch->start + stretch->length, space));
    if (stretch->closest && stretch->closest->distance > place.nearest)
      text += " (down to " + length_text(stretch->closest->distance, space) + ')';
    by_pair[stretch->pair].push_back(std::move(text));
  }
  std::string out;
  for (const auto& [pair, texts] : by_pair) {
    out += fmt::format("<small>{}: {}</small>", markup_text(route_name(question, pair)),
                       joined(texts, ", "));
  }
  return out;
}

std::string weak_html(const Account& account) {
  const Question& question = account.question;
  if (account.weak().empty()) return "";
  std::string out =
      "<table><thead><tr><th>weak</th><th>what and "
      "where</th><th>nearest</th></tr></thead><tbody>\n";
  for (const WeakPlace& place : weak_places(question, account.weak())) {
    const std::string stretches = stretches_html(question, place);
    out += fmt::format(
        "<tr data-line=\"{0}\" tabindex=\"0\"><td class=\"weak\">{0}</td><td><span "
        "class=\"weak\">{1}</span><br>{2}{3}</td><td>{4}</td></tr>\n",
        place.letter, markup_text(weakness_text(question, place.shared, place.close)),
        markup_text((stretches.empty() ? where_text : place_text)(question, place)), stretches,
        place.nearest ? length_text(*place.nearest, question.network.space()) : "");
  }
  return out + "</tbody></table>\n";
}

std::string legend_html(const RouteMap& picture) {
  std::string out = "<ul>\n";
  for (const LegendEntry& entry : picture.legend()) {
    out += fmt::format("<li>{}{}</li>\n", sample_html(entry), markup_text(entry.text));
  }
  return out + fmt::format("</ul>\n<p class=\"quiet\">{}</p>\n", markup_text(picture.footnote()));
}

std::string table_html(const Question& question, const Result& result) {
  const std::size_t count = question.problem.pairs.size();
  const std::vector<const Route*> route_of = routes_by_pair(question, result);
  const CostText cost_text(question);
  const int columns = count <= 12 ? 400 : 50;

  const bool drawn = !question.drawn.empty();
  std::string out =
      fmt::format("<table><thead><tr><th>pair</th><th>route</th><th>{}</th></tr></thead><tbody>\n",
                  drawn ? "length" : "cost");
  for (int pair = 0; pair < count; ++pair) {
    const Route* route = route_of[pair];
    const std::string ends = pair_text(question, pair);
    std::string way = route != nullptr ? way_text(question, *route, columns) : "";
    if (way.starts_with(ends)) way.erase(0, ends.size() + 2);
    out += fmt::format(
        "<tr data-line=\"{0}\" tabindex=\"0\"><td><span style=\"color:{1}\">●</span> {0}</td>"
        "<td>{2}<small>{3}</small></td><td>{4}</td></tr>\n",
        pair, route_colour(pair), markup_text(ends), markup_text(way),
        route != nullptr ? cost_text(route->cost) : "no route");
  }
  return out + "</tbody></table>\n";
}

std::string map_html(const Map& map) {
  const Frame& frame = map.frame();
  const std::optional<double>& unit = map.network().space().metres_per_unit;
  return fmt::format(
      "<figure>\n<svg id=\"map\" role=\"img\" aria-label=\"Map of the routes\" "
      "viewBox=\"0 0 {} {}\" data-scale=\"{}\" data-unit=\"{}\" data-where=\"{}\">\n{}</svg>\n"
      "<nav><button id=\"zoom-in\" aria-label=\"Zoom in\">+</button>\n"
      "<button id=\"zoom-out\" aria-label=\"Zoom out\">−</button>\n"
      "<button id=\"show-all\">Fit</button>\n"
      "<button id=\"show-closest\">Closest approach</button></nav>\n"
      "<div id=\"scale\"></div>\n</figure>\n<script>{}</script>\n",
      frame.width(), frame.height(), frame.scale() / unit.value_or(1), unit ? "m" : "",
      frame.projection().period() > 0 ? " at the equator" : "", map.svg(), report_script);
}

}  // namespace

std::string account_html(const Account& account) {
  const Question& question = account.question;
  std::string legend;
  std::string map;
  if (has_positions(question.network)) {
    RouteMap picture(account, true);
    legend = legend_html(picture);
    map = map_html(picture.map());
  }
  const std::string findings = weak_html(account) + rows_html(crossing_rows(account)) +
                               rows_html(zone_rows(account)) +
                               rows_html(ring_rows(account), "pinch");
  const std::string routes = table_html(question, account.result);
  // The table is also the key to the colours, so a short one comes first.
  const bool is_short = !question.drawn.empty() && question.drawn.size() <= 4;
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
      "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<title>{}</title>\n<style>{}</style>\n</head>\n<body>\n<main>\n{}{}{}</main>\n{}"
      "</body>\n</html>\n",
      markup_text(account.headline), report_style, facts_html(account),
      is_short ? routes + findings : findings + routes, warnings_html(account.result) + legend,
      map);
}

}  // namespace wideberth

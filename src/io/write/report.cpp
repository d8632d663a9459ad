// One HTML page that needs nothing else, and whose policy lets it fetch nothing.

#include <fmt/core.h>

#include "io/write/formats.hpp"
#include "io/write/palette.hpp"
#include "io/write/report_assets.hpp"
#include "io/write/route_map.hpp"
#include "io/write/text.hpp"
#include "io/write/words.hpp"

namespace wideberth {
namespace {

std::string sample_html(const LegendEntry& entry) {
  return R"(<svg class="sample" viewBox="0 -7 32 14">)" + sample_svg(entry) + "</svg>";
}

std::string facts_html(const Question& question, const Result& result) {
  std::string out =
      fmt::format("<h1>{}</h1>\n<div class=\"quiet\">{}</div>\n<dl>\n",
                  markup_text(headline(question, result)), markup_text(source_name(question)));
  for (const auto& fact : facts_of(question, result)) {
    out += fmt::format("<dt>{}</dt><dd>{}</dd>\n", fact[0], markup_text(fact[1]));
  }
  out += "</dl>\n";
  for (const std::string& warning : result.warnings) {
    out += fmt::format("<p class=\"warning\">{}</p>\n", markup_text(warning));
  }
  return out;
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
  std::vector<const Route*> route_of(count);
  for (const Route& route : result.routes) route_of.at(route.pair) = &route;
  const CostText cost_text(question);
  const int columns = count <= 12 ? 400 : 50;

  std::string out =
      "<table><thead><tr><th>pair</th><th>route</th><th>cost</th></tr></thead><tbody>\n";
  for (int pair = 0; pair < count; ++pair) {
    const Route* route = route_of[pair];
    out += fmt::format(
        "<tr data-pair=\"{0}\" tabindex=\"0\"><td><span style=\"color:{1}\">●</span> {0}</td>"
        "<td>{2}<small>{3}</small></td><td>{4}</td></tr>\n",
        pair, route_colour(pair), markup_text(pair_text(question, pair)),
        route != nullptr ? markup_text(route_text(question.network, *route, columns)) : "",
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

std::string result_html(const Question& question, const Result& result) {
  std::string legend;
  std::string map;
  if (has_positions(question.network)) {
    RouteMap picture(question, result, true);
    legend = legend_html(picture);
    map = map_html(picture.map());
  }
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
      "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<title>{}</title>\n<style>{}</style>\n</head>\n<body>\n<main>\n{}{}{}</main>\n{}"
      "</body>\n</html>\n",
      markup_text(headline(question, result)), report_style, facts_html(question, result), legend,
      table_html(question, result), map);
}

}  // namespace wideberth

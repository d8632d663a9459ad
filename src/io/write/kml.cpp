#include <fmt/core.h>

#include "io/write/features.hpp"
#include "io/write/formats.hpp"
#include "io/write/palette.hpp"
#include "io/write/text.hpp"
#include "io/write/words.hpp"

namespace wideberth {
namespace {

/// Viewers show names and values as HTML once they have parsed the XML. A lookalike for "<" keeps
/// a user's text from becoming a tag there.
std::string kml_text(std::string_view text) {
  std::string inert;
  for (const char c : text) inert += c == '<' ? std::string("\uFF1C") : std::string(1, c);
  return markup_text(inert);
}

std::string kml_coordinates(const Polyline& line) {
  std::vector<std::string> points;
  for (const Point p : line) points.push_back(exact_text(p.x) + ',' + exact_text(p.y));
  return "<coordinates>" + joined(points, " ") + "</coordinates>";
}

std::string kml_data(std::string_view name, std::string_view value) {
  return fmt::format("<Data name=\"{}\"><value>{}</value></Data>", name, kml_text(value));
}

std::string route_placemark(const Question& question, const Route& route,
                            const std::vector<Polyline>& parts) {
  std::string lines;
  for (const Polyline& part : parts) {
    lines += "<LineString><tessellate>1</tessellate>" + kml_coordinates(part) + "</LineString>";
  }
  if (parts.size() > 1) lines = "<MultiGeometry>" + lines + "</MultiGeometry>";
  const std::string rgb = route_colour(route.pair);
  return fmt::format(
      "<Placemark><name>{}: {}</name>\n"
      " <Style><LineStyle><color>ff{}{}{}</color><width>4</width></LineStyle></Style>\n"
      " <ExtendedData>{}{}{}{}</ExtendedData>\n {}</Placemark>\n",
      route.pair, kml_text(pair_text(question, route.pair)), rgb.substr(5, 2), rgb.substr(3, 2),
      rgb.substr(1, 2), kml_data("pair", std::to_string(route.pair)),
      kml_data("cost", exact_text(route.cost)),
      kml_data("nodes", nodes_field(question.network, route)),
      kml_data("edges", edges_field(question.network, route)), lines);
}

}  // namespace

std::string result_kml(const Question& question, const Result& result) {
  const FeatureGeometry geometry(question.network, FeatureGeometry::System::LonLat);
  std::string out = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n"
      "<name>{}</name>\n<description>{}</description>\n<Folder><name>routes</name>\n",
      kml_text(headline(question, result)),
      kml_text(result.reason ? result.reason->message : std::string(name_of(result.status))));
  for (const Route& route : result.routes) {
    out += route_placemark(question, route, geometry.parts(route));
  }
  out += "</Folder>\n<Folder><name>terminals</name>\n";
  for (const Terminal& terminal : terminals_of(question.problem.pairs)) {
    out += fmt::format("<Placemark><name>{}</name><Point>{}</Point></Placemark>\n",
                       kml_text(question.network.name(terminal.node)),
                       kml_coordinates({geometry.point(terminal.node)}));
  }
  return out + "</Folder>\n</Document></kml>\n";
}

}  // namespace wideberth

#include "io/write/features.hpp"
#include "io/write/formats.hpp"
#include "io/write/json_writer.hpp"
#include "io/write/palette.hpp"

namespace wideberth {
namespace {

void put_route_feature(JsonWriter& json, const Network& network, const Route& route,
                       const std::vector<Polyline>& parts) {
  json.object().key("type").text("Feature").key("properties").object();
  json.key("pair").integer(route.pair).key("from").text(network.name(route.nodes.front()));
  json.key("to").text(network.name(route.nodes.back())).key("cost").number(route.cost);
  json.key("nodes").nodes(network, route.nodes).key("edges").edges(network, route.edges);
  json.key("stroke").text(route_colour(route.pair)).end();

  json.key("geometry").object().key("type");
  if (parts.size() == 1) {
    json.text("LineString").key("coordinates").points(parts[0]);
  } else {
    json.text("MultiLineString").key("coordinates").array();
    for (const Polyline& part : parts) json.points(part);
    json.end();
  }
  json.end().end();
}

void put_terminal_feature(JsonWriter& json, const Network& network, const Terminal& terminal,
                          Point at) {
  json.object().key("type").text("Feature").key("properties").object();
  json.key("node").node(network.nodes()[terminal.node]);
  json.key("name").text(network.name(terminal.node)).key("pairs").integers(terminal.pairs).end();
  json.key("geometry").object().key("type").text("Point").key("coordinates").point(at).end().end();
}

}  // namespace

std::string result_geojson(const Question& question, const Result& result) {
  const Network& network = question.network;
  const FeatureGeometry geometry(network, FeatureGeometry::System::LonLat);
  JsonWriter json;
  json.object(JsonWriter::Layout::Lines).key("type").text("FeatureCollection");
  // In the GeoJSON of 2008 this says that no system can be assumed.
  if (!geometry.is_lonlat()) json.key("crs").null();
  json.key("status").text(name_of(result.status)).key("cost").number(result.cost);
  if (result.closest) json.key("separation").number(result.closest->distance);
  if (result.reason) json.key("reason").text(result.reason->message);

  json.key("features").array(JsonWriter::Layout::Lines);
  for (const Route& route : result.routes) {
    put_route_feature(json, network, route, geometry.parts(route));
  }
  for (const Terminal& terminal : terminals_of(question.problem.pairs)) {
    put_terminal_feature(json, network, terminal, geometry.point(terminal.node));
  }
  return json.end().end().finish();
}

}  // namespace wideberth

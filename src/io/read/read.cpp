#include "wideberth/read.hpp"

#include <fmt/core.h>

#include "io/read/assemble/finish.hpp"
#include "io/read/formats.hpp"
#include "io/read/json_record.hpp"
#include "io/read/text/xml.hpp"

namespace wideberth {
namespace {

void read_any_json(Source& source, Builder& builder, const ReadOptions& options) {
  JsonCursor json(source);
  if (json.peek() == '[') source.fail("it is a JSON list, but a network is an object");
  const JsonObject root(json);
  check_format_number(root);
  if (is_geojson(root)) return read_geojson(root, json, builder);
  json.expect_end();
  if (const auto networks = root.find("networks")) return read_ofds(*networks, builder, options);
  read_json_graph(root, builder);
}

void read_any_xml(Source& source, Builder& builder, const ReadOptions& options) {
  const std::string_view root = xml_root_name(source);
  if (same_word(root, "graphml")) return read_graphml(source, builder);
  if (same_word(root, "network")) return read_sndlib_xml(source, builder);
  if (same_word(root, "osm")) return read_osm(source, builder, options);
  if (same_word(root, "kml")) return read_with_gdal(source, builder, options);
  source.fail(fmt::format("it is XML with the root {}, but not GraphML, SNDlib, OSM or KML",
                          in_quotes(root)));
}

/// Whether a line near the top starts with this word, followed by `next` if that is given.
bool has_heading(std::string_view text, std::string_view word, std::string_view next = "") {
  constexpr std::size_t looked_at = 1 << 14;
  for (const std::string_view whole : split(text.substr(0, looked_at), "\n")) {
    const std::string_view line = trim(whole);
    if (!same_word(line.substr(0, word.size()), word)) continue;
    const std::string_view rest = text.substr(line.data() - text.data() + word.size(), 100);
    if (trim(rest).starts_with(next)) return true;
  }
  return false;
}

void read_any_text(Source& source, Builder& builder, const ReadOptions& options) {
  const std::string_view text = trim(source.text());
  if (text.empty()) source.fail("it is empty");
  if (text[0] == '{' || (text[0] == '[' && text.back() == ']')) {
    return read_any_json(source, builder, options);
  }
  if ((text.starts_with("//") || text.starts_with("/*") || text.starts_with("```")) &&
      contains(text, "\n{")) {
    place_of(source, text).fail("JSON has no comments: remove what stands before the first {");
  }
  if (text[0] == '<') return read_any_xml(source, builder, options);
  if (has_heading(text, "?SNDlib") || has_heading(text, "NODES", "(")) {
    return read_sndlib_native(source, builder);
  }
  if (has_heading(text, "graph", "[") || has_heading(text, "Creator", "\"")) {
    return read_gml(source, builder);
  }
  if (has_heading(text, "NODE_COORD_SECTION") || has_heading(text, "DIMENSION", ":")) {
    return read_tsplib(source, builder);
  }
  read_table(source, builder, options);
}

}  // namespace

void read_into(Builder& builder, Source& source, const ReadOptions& options) {
  switch (source.container()) {
    case Container::Text:
      read_any_text(source, builder, options);
      break;
    case Container::OsmPbf:
      read_osm(source, builder, options);
      break;
    case Container::GeoPackage:
    case Container::Shapefile:
      read_with_gdal(source, builder, options);
  }
  if (source.encoding_is_guessed()) {
    builder.draft().warnings.push_back(fmt::format(
        "read {} as Windows-1252, since it is not UTF-8: if names look wrong, save it as UTF-8",
        source.name()));
  }
}

Instance read_source(Source& source, const ReadOptions& options) {
  Builder builder;
  std::optional<Source> nodes;
  if (!options.nodes_file.empty()) {
    Source& file = nodes.emplace(options.nodes_file, source.watch());
    file.blame([&] {
      read_into(builder, file, {});
      builder.end_nodes_file();
    });
  }
  return source.blame([&] {
    read_into(builder, source, options);
    return finish(std::move(builder.draft()), options);
  });
}

Instance read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  Source source(path, Watch(options.interrupted));
  return read_source(source, options);
}

}  // namespace wideberth

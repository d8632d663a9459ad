// One libFuzzer target for each parser, chosen with --target=NAME. Any input must be read or be
// refused with an InputError.
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "io/gdal/crs.hpp"
#include "io/read/assemble/finish.hpp"
#include "io/read/formats.hpp"

namespace wideberth {
namespace {

/// The input's size picks the options, so every seed is a plain file.
ReadOptions options_for(std::size_t size, bool points) {
  constexpr std::array rules{"delaunay", "gabriel", "radius:3", ""};
  ReadOptions options;
  if (size % 3 == 0) options.coordinates = size % 2 == 0 ? Coordinates::Plane : Coordinates::LonLat;
  options.undirected = size % 5 == 0;
  if (size % 7 == 0) options.unplaced = Unplaced::Drop;
  options.join_crossings = size % 11 < 5;
  if (size % 13 < 6) options.snap = size % 13 < 3 ? "0.5" : "20km";
  if (points) options.connect = rules[size % rules.size()];
  options.interrupted = [polls = 0]() mutable { return ++polls > 50; };
  return options;
}

const Network& small_network() {
  static const Network network({.nodes = {{"a", Point{0, 0}, "Ash"},
                                          {"b", Point{1, 0}, "Twin"},
                                          {"c", Point{1, 1}, "Twin"},
                                          {"7", Point{0, 1}}},
                                .edges = {{0, 1}, {1, 2, true}, {2, 3}, {3, 0}, {0, 1}}});
  return network;
}

template <typename Read>
void read_and_finish(Source& source, bool points, Read read) {
  const ReadOptions options = options_for(source.text().size(), points);
  Builder builder;
  read(builder, options);
  finish(std::move(builder.draft()), options);
}

template <void (*Read)(Source&, Builder&), bool Points = false>
void plain(Source& source) {
  read_and_finish(source, Points,
                  [&](Builder& builder, const ReadOptions&) { Read(source, builder); });
}

template <void (*Read)(Source&, Builder&, const ReadOptions&), bool Points = false>
void with_options(Source& source) {
  read_and_finish(source, Points, [&](Builder& builder, const ReadOptions& options) {
    Read(source, builder, options);
  });
}

void json_graph(Source& source, Builder& builder) {
  JsonCursor json(source);
  read_json_graph(JsonObject(json), builder);
}

void geojson_or_ofds(Source& source, Builder& builder) {
  JsonCursor json(source);
  const JsonObject root(json);
  if (const auto networks = root.find("networks")) return read_ofds(*networks, builder, {});
  read_geojson(root, json, builder);
}

void table(Source& source) {
  const bool points = source.text().size() % 17 < 6;
  points ? with_options<read_table, true>(source) : with_options<read_table>(source);
}

void routes(Source& source) {
  if (source.text().size() % 2 == 0) {
    read_routes(source, small_network());
  } else {
    read_fixed_routes(source, small_network());
  }
}

void short_texts(Source& source) {
  const std::string_view text = source.text();
  if (is_wkt(text)) {
    parse_wkt(text, {});
  } else if (has_unit(text)) {
    static_cast<void>(parse_length(text, {Coordinates::LonLat}));
  } else {
    static_cast<void>(CrsTransform(parse_crs(text).text, lonlat_crs)({5e5, 1e6}));
  }
}

using Target = void (*)(Source&);

constexpr std::array<std::pair<std::string_view, Target>, 13> targets{{
    {"any", [](Source& source) { read_source(source, options_for(source.text().size(), false)); }},
    {"json", plain<json_graph>},
    {"geojson", plain<geojson_or_ofds>},
    {"gml", plain<read_gml>},
    {"graphml", plain<read_graphml>},
    {"sndlib", plain<read_sndlib_native>},
    {"sndlib-xml", plain<read_sndlib_xml>},
    {"tsplib", plain<read_tsplib, true>},
    {"table", table},
    {"osm", with_options<read_osm>},
    {"pairs", [](Source& source) { read_pairs(source, small_network()); }},
    {"routes", routes},
    {"texts", short_texts},
}};

Target chosen = nullptr;

}  // namespace
}  // namespace wideberth

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  for (const auto& [name, target] : wideberth::targets) {
    for (int i = 1; i < *count; ++i) {
      if ((*arguments)[i] == std::string("--target=").append(name)) wideberth::chosen = target;
    }
  }
  if (wideberth::chosen != nullptr) return 0;
  for (const auto& [name, target] : wideberth::targets) std::puts(name.data());
  std::exit(0);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  try {
    wideberth::Source source("input", std::string(bytes, bytes + size));
    // Only the target that recognises formats is meant to see anything but text.
    if (source.container() == wideberth::Container::Text ||
        wideberth::chosen == wideberth::targets[0].second) {
      wideberth::chosen(source);
    }
  } catch (const wideberth::InputError&) {
  } catch (const wideberth::Interrupted&) {
  }
  return 0;
}

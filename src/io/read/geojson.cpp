#include "io/read/formats.hpp"
#include "io/read/json_record.hpp"

namespace wideberth {
namespace {

/// Returns false if the feature is of no use.
bool read_feature(const JsonObject& feature, Record& record, Builder& builder) {
  record.start(feature.place());
  if (auto properties = feature.find("properties"); properties && properties->peek() == '{') {
    read_json_fields(*properties, record, builder);
  }
  if (auto id = feature.find("id"); id && record.find(Role::Id) == nullptr) {
    const bool bare = id->peek() != '"';
    record.fields.push_back({"id", id->scalar(), bare});
  }
  if (auto geometry = feature.find("geometry")) {
    record.shape = {};
    read_json_shape(*geometry, record.shape);
  }
  return builder.add_feature(record);
}

}  // namespace

void read_geojson(const JsonObject& root, JsonCursor& rest, Builder& builder) {
  builder.draft().format = "GeoJSON";
  const std::optional<JsonCursor> crs = root.find("crs");
  builder.declare_crs(crs ? read_json_crs(*crs) : "lonlat");
  Record record;
  std::size_t unused = 0;
  if (auto features = root.find("features")) {
    features->items([&] { unused += !read_feature(JsonObject(*features), record, builder); });
  } else if (same_word(root.text("type"), "Feature")) {
    unused += !read_feature(root, record, builder);
    while (rest.peek() == '{') unused += !read_feature(JsonObject(rest), record, builder);
  } else {
    JsonCursor geometry(rest.source());
    record.start(root.place());
    read_json_shape(geometry, record.shape);
    unused += !builder.add_feature(record);
  }
  rest.expect_end();
  builder.end_features(unused);
}

}  // namespace wideberth

// GeoPackage, Shapefile and KML.
#include <cpl_conv.h>
#include <cpl_vsi.h>
#include <fmt/core.h>
#include <gdal.h>
#include <ogr_api.h>

#include <algorithm>
#include <array>
#include <memory>

#include "io/gdal/library.hpp"
#include "io/gdal/reference.hpp"
#include "io/read/formats.hpp"
#include "io/read/text/encoding.hpp"

namespace wideberth {
namespace {

std::string gdal_text(const char* text) {
  std::string copy = text != nullptr ? text : "";
  ensure_utf8(copy);
  return copy;
}

/// While it lives, a file cannot make this thread's GDAL open another: SQLite gets no virtual
/// tables that read files, and KML no styles from elsewhere.
class ClosedDoors {
 public:
  ClosedDoors() { set("NO"); }
  ~ClosedDoors() { set(nullptr); }
  ClosedDoors(const ClosedDoors&) = delete;
  ClosedDoors& operator=(const ClosedDoors&) = delete;

 private:
  static void set(const char* value) {
    for (const char* option : {"SPATIALITE_LOAD", "OGR_SQLITE_STATIC_VIRTUAL_OGR",
                               "LIBKML_EXTERNAL_STYLE", "LIBKML_RESOLVE_STYLE"}) {
      WIDEBERTH_GDAL(CPLSetThreadLocalConfigOption)(option, value);
    }
  }
};

/// Only one format's driver may try the file, so it is never taken for a virtual source.
std::shared_ptr<void> open_dataset(const Source& source) {
  std::string path = std::filesystem::absolute(source.name()).string();
  std::array<const char*, 3> drivers{source.container() == Container::Shapefile ? "ESRI Shapefile"
                                                                                : "GPKG"};
  const bool kml = source.container() == Container::Text;
  if (kml) {
    drivers = {"LIBKML", "KML"};
    path = fmt::format("/vsimem/{}.kml", static_cast<const void*>(&source));
    auto* bytes = reinterpret_cast<GByte*>(const_cast<char*>(source.text().data()));
    WIDEBERTH_GDAL(VSIFCloseL)
    (WIDEBERTH_GDAL(VSIFileFromMemBuffer)(path.c_str(), bytes, source.text().size(), FALSE));
  }
  void* opened = WIDEBERTH_GDAL(GDALOpenEx)(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY,
                                            drivers.data(), nullptr, nullptr);
  std::shared_ptr<void> dataset(opened, [kml, path](void* open) {
    if (open != nullptr) WIDEBERTH_GDAL(GDALClose)(open);
    if (kml) WIDEBERTH_GDAL(VSIUnlink)(path.c_str());
  });
  if (opened != nullptr) return dataset;
  if (source.container() == Container::Shapefile) {
    source.fail("cannot open the Shapefile: name its .shp, with the .shx beside it");
  }
  const std::string cause = gdal_text(WIDEBERTH_GDAL(CPLGetLastErrorMsg)());
  source.fail(fmt::format("it is not a valid {}{}{}", kml ? "KML file" : "GeoPackage",
                          cause.empty() ? "" : ": ", cause.substr(0, cause.find('\n'))));
}

std::string layer_name(OGRLayerH layer) { return gdal_text(WIDEBERTH_GDAL(OGR_L_GetName)(layer)); }

std::string layer_names(const std::vector<OGRLayerH>& layers) {
  std::string names;
  for (OGRLayerH layer : layers)
    names += (names.empty() ? "" : ", ") + in_quotes(layer_name(layer));
  return names;
}

std::vector<OGRLayerH> layers_of(const std::vector<OGRLayerH>& layers,
                                 std::initializer_list<OGRwkbGeometryType> types) {
  std::vector<OGRLayerH> found;
  std::copy_if(layers.begin(), layers.end(), std::back_inserter(found), [&](OGRLayerH layer) {
    const auto type = WIDEBERTH_GDAL(OGR_GT_Flatten)(WIDEBERTH_GDAL(OGR_L_GetGeomType)(layer));
    return std::find(types.begin(), types.end(), type) != types.end();
  });
  return found;
}

/// The layers to read, in order. The folders of a KML file belong together.
std::vector<OGRLayerH> choose_layers(const Source& source, GDALDatasetH dataset,
                                     const ReadOptions& options) {
  std::vector<OGRLayerH> all(WIDEBERTH_GDAL(GDALDatasetGetLayerCount)(dataset));
  for (int i = 0; i < all.size(); ++i) all[i] = WIDEBERTH_GDAL(GDALDatasetGetLayer)(dataset, i);
  const auto named = [&](std::string_view name) {
    return std::find_if(all.begin(), all.end(),
                        [&](OGRLayerH layer) { return same_word(layer_name(layer), name); });
  };
  std::vector<OGRLayerH> chosen;
  if (!options.layer.empty()) {
    if (named(options.layer) == all.end()) {
      source.fail(
          fmt::format("it has no layer {}, only {}", in_quotes(options.layer), layer_names(all)));
    }
    chosen = {*named(options.layer)};
  } else if (source.container() == Container::Text) {
    return all;
  } else {
    if (options.connect.empty()) {
      chosen = layers_of(all, {wkbLineString, wkbMultiLineString, wkbCircularString,
                               wkbCompoundCurve, wkbMultiCurve, wkbUnknown, wkbGeometryCollection});
    }
    if (chosen.empty()) chosen = layers_of(all, {wkbPoint, wkbMultiPoint, wkbUnknown});
    if (chosen.empty()) source.fail("it has no layer of lines or points");
    if (chosen.size() > 1) source.fail("choose with --layer one of " + layer_names(chosen));
  }
  if (const auto nodes = named("nodes"); nodes != all.end() && *nodes != chosen[0]) {
    chosen.insert(chosen.begin(), *nodes);
  }
  return chosen;
}

/// A view runs whatever query its author wrote, even an endless one.
void refuse_views(const Source& source, GDALDatasetH dataset,
                  const std::vector<OGRLayerH>& layers) {
  const std::shared_ptr<void> views(
      WIDEBERTH_GDAL(GDALDatasetExecuteSQL)(
          dataset, "SELECT name FROM sqlite_master WHERE type <> 'trigger' AND rootpage = 0",
          nullptr, nullptr),
      [=](void* rows) {
        WIDEBERTH_GDAL(GDALDatasetReleaseResultSet)
        (dataset, rows);
      });
  while (OGRFeatureH row = views ? WIDEBERTH_GDAL(OGR_L_GetNextFeature)(views.get()) : nullptr) {
    const std::string name = gdal_text(WIDEBERTH_GDAL(OGR_F_GetFieldAsString)(row, 0));
    WIDEBERTH_GDAL(OGR_F_Destroy)(row);
    if (std::any_of(layers.begin(), layers.end(),
                    [&](OGRLayerH layer) { return same_word(layer_name(layer), name); })) {
      source.fail(fmt::format("the layer {} is a view: export it as a table", in_quotes(name)));
    }
  }
}

void add_gdal_geometry(OGRGeometryH geometry, Shape& shape) {
  const int dimension = WIDEBERTH_GDAL(OGR_G_GetDimension)(geometry);
  const auto type = WIDEBERTH_GDAL(OGR_GT_Flatten)(WIDEBERTH_GDAL(OGR_G_GetGeometryType)(geometry));
  if (WIDEBERTH_GDAL(OGR_GT_IsSubClassOf)(type, wkbGeometryCollection) != 0) {
    for (int i = 0; i < WIDEBERTH_GDAL(OGR_G_GetGeometryCount)(geometry); ++i) {
      add_gdal_geometry(WIDEBERTH_GDAL(OGR_G_GetGeometryRef)(geometry, i), shape);
    }
    return;
  }
  if (dimension > 1 || WIDEBERTH_GDAL(OGR_G_IsEmpty)(geometry) != 0) return;
  const std::shared_ptr<void> straight(
      WIDEBERTH_GDAL(OGR_G_GetLinearGeometry)(geometry, 0, nullptr),
      WIDEBERTH_GDAL(OGR_G_DestroyGeometry));
  const int count = straight ? WIDEBERTH_GDAL(OGR_G_GetPointCount)(straight.get()) : 0;
  if (count == 0) return;
  std::vector<Point>& points = dimension == 0 ? shape.points : shape.lines.emplace_back();
  for (int i = 0; i < count; ++i) {
    points.push_back({WIDEBERTH_GDAL(OGR_G_GetX)(straight.get(), i),
                      WIDEBERTH_GDAL(OGR_G_GetY)(straight.get(), i)});
  }
}

std::string field_text(OGRFeatureH feature, int index, OGRFieldType type) {
  if (WIDEBERTH_GDAL(OGR_F_IsFieldSetAndNotNull)(feature, index) == 0) return "";
  // GDAL would round a real number, and write the id 7 as 7.000.
  if (type == OFTReal)
    return fmt::format("{}", WIDEBERTH_GDAL(OGR_F_GetFieldAsDouble)(feature, index));
  return gdal_text(WIDEBERTH_GDAL(OGR_F_GetFieldAsString)(feature, index));
}

/// Returns how many features were of no use.
std::size_t read_layer(OGRLayerH layer, Source& source, Builder& builder) {
  builder.declare_crs(gdal::reference_text(WIDEBERTH_GDAL(OGR_L_GetSpatialRef)(layer)));
  OGRFeatureDefnH schema = WIDEBERTH_GDAL(OGR_L_GetLayerDefn)(layer);
  const int width = WIDEBERTH_GDAL(OGR_FD_GetFieldCount)(schema);
  std::vector<std::string> names;
  std::vector<OGRFieldType> types;
  for (int i = 0; i < width; ++i) {
    OGRFieldDefnH column = WIDEBERTH_GDAL(OGR_FD_GetFieldDefn)(schema, i);
    names.push_back(gdal_text(WIDEBERTH_GDAL(OGR_Fld_GetNameRef)(column)));
    types.push_back(WIDEBERTH_GDAL(OGR_Fld_GetType)(column));
  }
  // GDAL hides the table's key among the fields, but edges may name nodes by it.
  const bool key_is_id = same_word(gdal_text(WIDEBERTH_GDAL(OGR_L_GetFIDColumn)(layer)), "id");

  Record record;
  std::vector<std::string> texts(width + 1);
  std::size_t unused = 0;
  WIDEBERTH_GDAL(CPLErrorReset)();
  for (std::size_t number = 0; OGRFeatureH next = WIDEBERTH_GDAL(OGR_L_GetNextFeature)(layer);
       ++number) {
    const std::shared_ptr<void> feature(next, WIDEBERTH_GDAL(OGR_F_Destroy));
    if (number % 256 == 0) source.watch().check();
    record.start({source.container() == Container::Text ? nullptr : &source, number});
    for (int i = 0; i < width; ++i) {
      texts[i] = field_text(next, i, types[i]);
      record.fields.push_back({names[i], texts[i], types[i] != OFTString});
    }
    if (key_is_id) {
      texts[width] = std::to_string(WIDEBERTH_GDAL(OGR_F_GetFID)(next));
      record.fields.push_back({"id", texts[width], true});
    }
    if (OGRGeometryH geometry = WIDEBERTH_GDAL(OGR_F_GetGeometryRef)(next)) {
      add_gdal_geometry(geometry, record.shape);
    }
    unused += !builder.add_feature(record);
  }
  if (WIDEBERTH_GDAL(CPLGetLastErrorType)() >= CE_Failure) {
    source.fail("it is damaged: " + gdal_text(WIDEBERTH_GDAL(CPLGetLastErrorMsg)()));
  }
  return unused;
}

}  // namespace

void read_with_gdal(Source& source, Builder& builder, const ReadOptions& options) {
  std::string& format = builder.draft().format = "KML";
  if (source.container() == Container::GeoPackage) format = "GeoPackage";
  if (source.container() == Container::Shapefile) format = "Shapefile";
  gdal::load("reading " + format);
  const gdal::QuietErrors quiet;
  const ClosedDoors closed;
  const std::shared_ptr<void> dataset = open_dataset(source);
  const std::vector<OGRLayerH> layers = choose_layers(source, dataset.get(), options);
  if (source.container() == Container::GeoPackage) {
    refuse_views(source, dataset.get(), layers);
    builder.draft().notes.push_back("read " + layer_names(layers) + "; --layer chooses another");
  }
  std::size_t unused = 0;
  for (OGRLayerH layer : layers) unused += read_layer(layer, source, builder);
  builder.end_features(unused);
}

}  // namespace wideberth

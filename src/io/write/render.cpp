#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "io/gdal/library.hpp"
#include "io/write/formats.hpp"
#include "io/write/shapes.hpp"
#include "io/write/text.hpp"
#include "wideberth/error.hpp"

namespace wideberth {
namespace {

struct Extension {
  std::string_view text;
  Format format;
};

constexpr std::array<Extension, 8> extensions{{{".json", Format::Json},
                                               {".csv", Format::Csv},
                                               {".txt", Format::Text},
                                               {".svg", Format::Svg},
                                               {".html", Format::Html},
                                               {".geojson", Format::GeoJson},
                                               {".gpkg", Format::GeoPackage},
                                               {".kml", Format::Kml}}};

bool subject_has(Subject subject, Format format) {
  if (subject == Subject::Result || format == Format::Json) return true;
  if (subject == Subject::Instance) return false;
  return format == Format::Text || format == Format::Svg ||
         (format == Format::Csv && subject == Subject::Tradeoff);
}

std::string extensions_of(Subject subject) {
  std::vector<std::string> known;
  for (const auto& [text, format] : extensions) {
    if (subject_has(subject, format)) known.emplace_back(text);
  }
  return joined(known, ", ");
}

[[noreturn]] void refuse_format(Subject subject) {
  throw InputError("this can only be written as " + extensions_of(subject));
}

}  // namespace

Format format_of(const std::filesystem::path& path, Subject subject) {
  std::string wanted = path.extension().string();
  for (char& c : wanted) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (wanted == ".htm") wanted = ".html";
  for (const auto& [text, format] : extensions) {
    if (text == wanted && subject_has(subject, format)) return format;
  }
  throw InputError(fmt::format("{}: the extension chooses the format, and must be one of {}",
                               path.string(), extensions_of(subject)));
}

void check_format(Format format, const Network& network) {
  const bool is_map = format == Format::Svg || format == Format::GeoJson || format == Format::Kml ||
                      format == Format::GeoPackage;
  if (is_map && !has_positions(network)) {
    throw InputError("the nodes have no positions to map: write .json, .csv or .html instead");
  }
  const Space& space = network.space();
  if (format == Format::Kml && space.coordinates == Coordinates::Plane && space.crs.empty()) {
    throw InputError(
        "KML holds longitude and latitude, but the network is in a plane of no known system: "
        "write .gpkg instead, or use --coordinates lonlat if its positions are degrees");
  }
  if (format == Format::GeoPackage) gdal::load("writing a GeoPackage");
}

std::string render(const Question& question, const Result& result, Format format) {
  check_format(format, question.network);
  switch (format) {
    case Format::Text:
      return result_text(question, result);
    case Format::Json:
      return result_json(question, result);
    case Format::Csv:
      return result_csv(question, result);
    case Format::Svg:
      return result_svg(question, result);
    case Format::Html:
      return result_html(question, result);
    case Format::GeoJson:
      return result_geojson(question, result);
    case Format::Kml:
      return result_kml(question, result);
    case Format::GeoPackage:
      return result_geopackage(question, result);
  }
  refuse_format(Subject::Result);
}

std::string render(const Question& question, const Tradeoff& tradeoff, Format format) {
  if (format == Format::Text) return tradeoff_text(question, tradeoff);
  if (format == Format::Json) return tradeoff_json(question, tradeoff);
  if (format == Format::Csv) return tradeoff_csv(question, tradeoff);
  if (format == Format::Svg) return tradeoff_svg(question, tradeoff);
  refuse_format(Subject::Tradeoff);
}

std::string render(const Question& question, const Audit& audit, Format format) {
  if (!subject_has(Subject::Audit, format)) refuse_format(Subject::Audit);
  check_format(format, question.network);
  if (format == Format::Text) return audit_text(question, audit);
  return format == Format::Json ? audit_json(question, audit) : audit_svg(question, audit);
}

std::string render(const Description& description, Format format) {
  if (format == Format::Text) return description_text(description);
  if (format == Format::Json) return description_json(description);
  throw InputError("a description can only be written as text or JSON");
}

}  // namespace wideberth

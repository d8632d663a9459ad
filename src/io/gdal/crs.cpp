#include "io/gdal/crs.hpp"

#include <fmt/core.h>
#include <ogr_srs_api.h>

#include <GeographicLib/TransverseMercator.hpp>
#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "io/gdal/library.hpp"
#include "io/gdal/reference.hpp"
#include "io/read/text/words.hpp"
#include "wideberth/error.hpp"

namespace wideberth {

/// One of the common systems that are handled without GDAL.
class PlainSystem {
 public:
  static std::optional<PlainSystem> named(std::string_view text) {
    const std::int64_t code =
        text.starts_with("EPSG:") ? to_integer(text.substr(5)).value_or(0) : 0;
    const bool utm =
        (code / 100 == 326 || code / 100 == 327) && code % 100 >= 1 && code % 100 <= 60;
    if (code != wgs84 && code != web_mercator && !utm) return std::nullopt;
    return PlainSystem(static_cast<int>(code));
  }

  [[nodiscard]] bool is_utm() const { return code_ != wgs84 && code_ != web_mercator; }

  [[nodiscard]] Point to_lonlat(Point p) const {
    if (code_ == wgs84) return p;
    if (code_ == web_mercator) {
      return {p.x / radius / degree, std::atan(std::sinh(p.y / radius)) / degree};
    }
    Point lonlat;
    GeographicLib::TransverseMercator::UTM().Reverse(meridian(), p.x - origin().x, p.y - origin().y,
                                                     lonlat.y, lonlat.x);
    return lonlat;
  }

  [[nodiscard]] Point from_lonlat(Point p) const {
    if (code_ == wgs84) return p;
    if (code_ == web_mercator) {
      return {p.x * degree * radius, std::asinh(std::tan(p.y * degree)) * radius};
    }
    Point grid;
    GeographicLib::TransverseMercator::UTM().Forward(meridian(), p.y, p.x, grid.x, grid.y);
    return {grid.x + origin().x, grid.y + origin().y};
  }

 private:
  static constexpr int wgs84 = 4326;
  static constexpr int web_mercator = 3857;
  static constexpr double radius = 6'378'137;
  static constexpr double degree = std::numbers::pi / 180;

  explicit PlainSystem(int code) : code_(code) {}
  [[nodiscard]] double meridian() const { return code_ % 100 * 6 - 183; }
  [[nodiscard]] Point origin() const { return {5e5, code_ > 32700 ? 1e7 : 0}; }

  int code_;
};

namespace {

/// {'proj': 'utm', 'zone': 29, 'south': True} becomes "+proj=utm +zone=29 +south".
std::string proj_from_dictionary(std::string_view text) {
  std::string proj;
  for (const std::string_view entry : split(text, "{},")) {
    const auto words = split(entry, ":'\" ");
    if (words.size() < 2 || words[1] == "False") continue;
    proj.append(proj.empty() ? "+" : " +").append(words[0]);
    if (words[1] != "True") proj.append("=").append(words[1]);
    if (words.size() > 2) proj.append(":").append(words[2]);
  }
  return proj;
}

/// The code of a PROJ string that gives one, or that says no more than WGS84 or one of its zones.
std::string code_of_proj(std::string_view text) {
  std::map<std::string, std::string> given;
  for (const std::string_view setting : split(text, " +")) {
    const std::string_view key = setting.substr(0, setting.find('='));
    given[lower_case(key)] = lower_case(setting.substr(std::min(key.size() + 1, setting.size())));
  }
  const auto take = [&](const char* key) {
    const auto entry = given.extract(key);
    return entry ? entry.mapped() : "";
  };
  if (const std::string init = take("init"); init.starts_with("epsg:")) {
    return "EPSG:" + init.substr(5);
  }
  const std::string earth = take("datum") + take("ellps");
  const std::string kind = take("proj") + take("units");
  const std::int64_t zone = to_integer(take("zone")).value_or(0);
  const bool south = given.erase("south") > 0;
  given.erase("no_defs");
  given.erase("type");
  if (!given.empty() || !is_one_of(earth, {"wgs84", "wgs84wgs84"})) return "";
  if (is_one_of(kind, {"longlat", "latlong"})) return std::string(lonlat_crs);
  if (!is_one_of(kind, {"utm", "utmm"}) || zone < 1 || zone > 60) return "";
  return fmt::format("EPSG:{}", (south ? 32700 : 32600) + zone);
}

/// The code in "epsg:4326", in a URN or an address, or that WKT ends with.
std::string code_in(std::string_view text) {
  const bool wkt = contains(text, "[");
  if (wkt && (!text.ends_with("]]") || text.ends_with("]]]"))) return "";
  const auto words = split(text.substr(wkt ? text.rfind('[') : 0), ":/#,[]\" ");
  if (words.empty()) return "";
  if (is_one_of(words.back(), {"CRS84", "WGS84"})) return std::string(lonlat_crs);
  if (!to_integer(words.back())) return "";
  if (is_one_of(words.back(), {"900913", "102100", "102113", "3785"})) return "EPSG:3857";
  for (const std::string_view word : words) {
    if (is_one_of(word, {"EPSG", "epsg.xml"}) || words.size() == 1) {
      return fmt::format("EPSG:{}", words.back());
    }
    if (same_word(word, "ESRI")) return fmt::format("ESRI:{}", words.back());
  }
  return "";
}

/// The system's code if the text shows it, else WKT or a PROJ string.
std::string canonical_crs(std::string_view given) {
  given = trim(given);
  if (same_word(given, "lonlat")) return std::string(lonlat_crs);
  std::string text = given.starts_with('{') ? proj_from_dictionary(given) : std::string(given);
  const std::string code = text.starts_with('+') ? code_of_proj(text) : code_in(text);
  return code.empty() ? text : code;
}

}  // namespace

Crs parse_crs(std::string_view text) {
  if (same_word(trim(text), "plane")) return {};
  const std::string canonical = canonical_crs(text);
  const std::optional<PlainSystem> plain = PlainSystem::named(canonical);
  if (!plain) return gdal::describe_reference(canonical);
  return {plain->is_utm() ? Coordinates::Plane : Coordinates::LonLat, 1, canonical};
}

/// Two plain systems, or GDAL's transformation, or neither if the systems are the same.
struct CrsTransform::Steps {
  std::optional<std::pair<PlainSystem, PlainSystem>> plain;
  std::shared_ptr<void> by_gdal;
};

CrsTransform::CrsTransform(std::string_view from, std::string_view to) {
  const std::string source = canonical_crs(from);
  const std::string target = canonical_crs(to);
  const auto steps = std::make_shared<Steps>();
  steps_ = steps;
  if (source == target) return;
  if (auto first = PlainSystem::named(source), second = PlainSystem::named(target);
      first && second) {
    steps->plain.emplace(*first, *second);
    return;
  }
  const gdal::Reference first = gdal::make_reference(source);
  const gdal::Reference second = gdal::make_reference(target);
  const gdal::QuietErrors quiet;
  void* made = WIDEBERTH_GDAL(OCTNewCoordinateTransformation)(first.get(), second.get());
  if (made == nullptr) {
    throw InputError(fmt::format("positions cannot be converted from {} to {}", in_quotes(source),
                                 in_quotes(target)));
  }
  steps->by_gdal.reset(made, WIDEBERTH_GDAL(OCTDestroyCoordinateTransformation));
}

void CrsTransform::apply(std::span<Point> points) const {
  std::optional<gdal::QuietErrors> quiet;
  if (steps_->by_gdal) quiet.emplace();
  for (Point& point : points) {
    Point moved = point;
    bool done = true;
    if (const auto& plain = steps_->plain) {
      moved = plain->second.from_lonlat(plain->first.to_lonlat(point));
    } else if (steps_->by_gdal) {
      done =
          WIDEBERTH_GDAL(OCTTransform)(steps_->by_gdal.get(), 1, &moved.x, &moved.y, nullptr) != 0;
    }
    if (!done || !std::isfinite(moved.x + moved.y)) {
      throw InputError(fmt::format("the position ({}, {}) lies outside its coordinate system",
                                   point.x, point.y));
    }
    point = moved;
  }
}

}  // namespace wideberth

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/gdal/crs.hpp"
#include "io/write/shapes.hpp"

namespace wideberth {

/// Gives routes and nodes the geometry that a GIS expects.
class FeatureGeometry {
 public:
  enum class System {
    Own,     ///< the network's coordinates
    LonLat,  ///< longitude and latitude, unless the network is in a plane of no known system
  };
  FeatureGeometry(Network network, System system);

  [[nodiscard]] bool is_lonlat() const { return lonlat_; }
  /// More than one part only across the date line.
  [[nodiscard]] std::vector<Polyline> parts(const Route& route) const;
  [[nodiscard]] Point point(NodeId node) const;

 private:
  Network network_;
  std::optional<CrsTransform> transform_;
  bool lonlat_;
};

std::string wkt_of(const std::vector<Polyline>& parts, bool always_multi = false);
/// JSON lists, for formats whose fields hold no list.
std::string nodes_field(const Network& network, const Route& route);
std::string edges_field(const Network& network, const Route& route);

}  // namespace wideberth

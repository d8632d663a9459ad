#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace wideberth {

/// Positions in `Network::nodes()` and `Network::edges()`.
using NodeId = std::int32_t;
using EdgeId = std::int32_t;

/// On the globe `x` is longitude and `y` is latitude, in degrees.
struct Point {
  double x = 0;
  double y = 0;
  friend bool operator==(const Point&, const Point&) = default;
};

enum class Coordinates { Plane, LonLat };

/// Where positions lie. Distances are in the network's unit: metres along WGS84 geodesics on the
/// globe, and the unit of the coordinates in the plane.
struct Space {
  Coordinates coordinates = Coordinates::Plane;
  /// The size of the plane's unit, if it is known. Always 1 on the globe.
  std::optional<double> metres_per_unit;
  /// The plane's projected system, such as "EPSG:32618" or WKT, if it is known.
  std::string crs;
};

struct Node {
  std::string id;
  std::optional<Point> position;
  /// A name for people. Unlike ids, labels may repeat.
  std::string label;
  /// Whether results write the id as a number.
  bool id_is_integer = false;
};

struct Edge {
  NodeId source = 0;
  NodeId target = 0;
  bool one_way = false;
  /// The polyline, or nothing for a straight edge. It may be given in either direction; a
  /// `Network` holds it from the source's position to the target's.
  std::vector<Point> geometry;
  /// The edge's position in its file, by which results name it. Defaults to its `EdgeId`.
  std::int32_t number = -1;
  /// The other direction of the same street, if that is stored as an edge too, else -1. Two routes
  /// share twins no more than they share an edge.
  EdgeId twin = -1;
};

/// One named value for each edge. Either list may be empty; NaN and "" stand for no value.
struct EdgeAttribute {
  std::vector<double> numbers;
  std::vector<std::string> texts;
};

struct NetworkData {
  Space space;
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::map<std::string, EdgeAttribute, std::less<>> attributes;
};

class PreparedNetwork;

/// A checked, immutable network. Copies are cheap and share the indexes that the first question
/// builds, so prepare a network once and ask it many times, from any thread.
class Network {
 public:
  /// Throws `InputError` on repeated ids, edges to no node and impossible positions.
  explicit Network(NetworkData data);

  [[nodiscard]] const NetworkData& data() const;
  [[nodiscard]] const Space& space() const { return data().space; }
  [[nodiscard]] const std::vector<Node>& nodes() const { return data().nodes; }
  [[nodiscard]] const std::vector<Edge>& edges() const { return data().edges; }

  /// The node with this id, else the only one with this label. Otherwise throws an `InputError`
  /// that suggests the nearest names.
  [[nodiscard]] NodeId find_node(std::string_view name) const;

  /// What to call a node in front of a person: its label if it has one, else its id.
  [[nodiscard]] const std::string& name(NodeId node) const;

 private:
  friend class PreparedNetwork;
  friend const PreparedNetwork& prepared(const Network& network);
  Network(std::shared_ptr<const PreparedNetwork> prepared, std::nullptr_t /*checked*/)
      : prepared_(std::move(prepared)) {}

  std::shared_ptr<const PreparedNetwork> prepared_;
};

}  // namespace wideberth

#include "support/tiny_network.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "geometry/surface.hpp"

namespace wideberth::testing {
namespace {

Point position_of(const NetworkData& data, NodeId node) {
  return data.nodes[node].position.value_or(Point{});
}

void add_tiny_node(NetworkData& data, Point position) {
  data.nodes.push_back({"n" + std::to_string(data.nodes.size()), position});
}

void lay_grid(Dice& dice, int most_nodes, NetworkData& data) {
  const int rows = most_nodes < 9 ? 2 : dice.between(3, most_nodes < 16 ? 3 : 4);
  const int columns = dice.between(3, std::max(3, most_nodes / rows));
  const double diagonals = dice.pick({0.0, 0.0, 0.3});
  for (int node = 0; node < rows * columns; ++node) {
    const int row = node / columns;
    const int column = node % columns;
    add_tiny_node(data, {1.0 * column, 1.0 * row});
    if (column > 0 && dice.chance(0.95)) data.edges.push_back({node - 1, node});
    if (row > 0 && dice.chance(0.95)) data.edges.push_back({node - columns, node});
    if (row == 0 || column == 0 || !dice.chance(diagonals)) continue;
    data.edges.push_back(dice.chance(0.5) ? Edge{node - columns - 1, node}
                                          : Edge{node - columns, node - 1});
  }
}

void scatter_nodes(Dice& dice, int count, NetworkData& data) {
  const Surface plane(Coordinates::Plane);
  const double side = std::sqrt(count);
  while (data.nodes.size() < count) {
    const Point p{dice.real(0, side), dice.real(0, side)};
    const auto crowds = [&](const Node& node) {
      return plane.distance(node.position.value_or(p), p) < 0.3;
    };
    if (std::ranges::none_of(data.nodes, crowds)) add_tiny_node(data, p);
  }
}

std::vector<Edge> all_edges(const NetworkData& data) {
  std::vector<Edge> edges;
  for (NodeId target = 0; target < data.nodes.size(); ++target) {
    for (NodeId source = 0; source < target; ++source) edges.push_back({source, target});
  }
  return edges;
}

void join_short_edges(Dice& dice, NetworkData& data) {
  const Surface plane(Coordinates::Plane);
  const auto segment = [&](const Edge& edge) {
    return Segment{position_of(data, edge.source), position_of(data, edge.target)};
  };
  std::vector<Edge> edges = all_edges(data);
  std::ranges::sort(edges, {}, [&](const Edge& edge) {
    return plane.distance(segment(edge).a, segment(edge).b);
  });
  const double wanted = dice.real(1.4, 1.9) * static_cast<double>(data.nodes.size());
  for (const Edge& edge : edges) {
    const auto crosses = [&](const Edge& other) {
      return edge.source != other.source && edge.source != other.target &&
             edge.target != other.source && edge.target != other.target &&
             plane.gap(segment(edge), segment(other)).distance == 0;
    };
    if (data.edges.size() < wanted && dice.chance(0.85) &&
        std::ranges::none_of(data.edges, crosses)) {
      data.edges.push_back(edge);
    }
  }
}

/// An edge is Delaunay if the greatest angles that it subtends on its two sides sum to under pi.
void triangulate(NetworkData& data) {
  for (const Edge& edge : all_edges(data)) {
    const Point a = position_of(data, edge.source);
    const Point b = position_of(data, edge.target);
    double left = 0;
    double right = 0;
    for (NodeId node = 0; node < data.nodes.size(); ++node) {
      if (node == edge.source || node == edge.target) continue;
      const Point p = position_of(data, node);
      const Vec3 to_a{a.x - p.x, a.y - p.y, 0};
      const Vec3 to_b{b.x - p.x, b.y - p.y, 0};
      const double angle = std::atan2(cross(to_a, to_b).z, dot(to_a, to_b));
      left = std::max(left, angle);
      right = std::max(right, -angle);
    }
    if (left + right < std::numbers::pi) data.edges.push_back(edge);
  }
}

void bend(Dice& dice, const NetworkData& data, Edge& edge) {
  const Point a = position_of(data, edge.source);
  const Point b = position_of(data, edge.target);
  const int parts = dice.between(2, 3);
  edge.geometry = {a};
  for (int i = 1; i < parts; ++i) {
    edge.geometry.push_back({a.x + (b.x - a.x) * i / parts + 0.25 * dice.between(-2, 2),
                             a.y + (b.y - a.y) * i / parts + 0.25 * dice.between(-2, 2)});
  }
  edge.geometry.push_back(b);
}

void add_odd_edges(Dice& dice, const Features& features, NetworkData& data) {
  const auto how_many = [&](bool on) { return on && dice.chance(0.3) ? dice.between(1, 3) : 0; };
  for (int i = how_many(features.bridges); i > 0; --i)
    data.edges.push_back(dice.pick(all_edges(data)));
  for (int i = how_many(features.parallel_edges); i > 0; --i) {
    Edge edge = dice.pick(data.edges);
    if (dice.chance(0.6)) bend(dice, data, edge);
    data.edges.push_back(edge);
  }
  for (int i = how_many(features.loops); i > 0; --i) {
    const NodeId node = dice.below(data.nodes.size());
    data.edges.push_back({node, node});
  }
  for (int i = 2 * how_many(features.polylines); i > 0; --i) {
    bend(dice, data, data.edges[dice.below(data.edges.size())]);
  }
}

void direct_edges(Dice& dice, const Features& features, NetworkData& data) {
  const double one_way = features.one_way ? dice.pick({0.0, 0.0, 0.0, 0.15, 0.4}) : 0;
  const double twins = features.twins ? dice.pick({0.0, 0.0, 0.0, 0.0, 0.3, 1.0}) : 0;
  const auto count = static_cast<EdgeId>(data.edges.size());
  for (EdgeId id = 0; id < count; ++id) {
    Edge& edge = data.edges[id];
    if (dice.chance(0.5)) std::swap(edge.source, edge.target);
    edge.one_way = dice.chance(one_way);
    if (edge.one_way || !dice.chance(twins)) continue;
    edge.one_way = true;
    edge.twin = static_cast<EdgeId>(data.edges.size());
    data.edges.push_back({edge.target, edge.source, true, edge.geometry, -1, id});
  }
}

void add_tolls(Dice& dice, const Features& features, NetworkData& data) {
  const bool extreme = features.extreme_costs && dice.chance(0.4);
  const double zeros = features.zero_costs ? dice.pick({0.0, 0.3, 0.3, 0.9}) : 0;
  std::vector<double>& tolls = data.attributes["toll"].numbers;
  while (tolls.size() < data.edges.size()) {
    const double toll = extreme ? std::pow(10, dice.real(-6, 9)) : dice.between(1, 9);
    tolls.push_back(dice.chance(zeros) ? 0 : toll);
  }
}

template <typename Move>
void move_points(NetworkData& data, const Move& move) {
  for (Node& node : data.nodes) node.position = move(node.position.value_or(Point{}));
  for (Edge& edge : data.edges) std::ranges::transform(edge.geometry, edge.geometry.begin(), move);
}

/// Lays the plane on the globe, touching it near the middle of the network.
void wrap_round_globe(Dice& dice, TinyNetwork& tiny) {
  const Surface globe(Coordinates::LonLat);
  const Point centre = dice.pick<Point>({{10, 50}, {180, -17}, {0, 0}, {30, 90}, {-70, -89.9}});
  tiny.spacing = dice.pick({100.0, 30'000.0, 30'000.0, 170'000.0});
  const double longitude = centre.x * std::numbers::pi / 180;
  const Vec3 origin = globe.embed(centre);
  const Vec3 east{-std::sin(longitude), std::cos(longitude), 0};
  const Vec3 north = cross((1 / norm(origin)) * origin, east);
  move_points(tiny.data, [&](Point p) {
    return globe.project(origin + tiny.spacing * ((p.x - 1.4) * east + (p.y - 1.3) * north));
  });
  tiny.data.space.coordinates = Coordinates::LonLat;
}

}  // namespace

TinyNetwork tiny_network(Dice& dice, const Features& features) {
  TinyNetwork tiny;
  NetworkData& data = tiny.data;
  const Layout layout = dice.pick(features.layouts);
  // Triangulations have far more simple paths.
  const int most = std::min(features.most_nodes, layout == Layout::Triangulation ? 13 : 64);
  if (layout == Layout::Grid) {
    lay_grid(dice, most, data);
  } else {
    const int one_count = dice.between(5, most);
    scatter_nodes(dice, std::max(one_count, dice.between(5, most)), data);
    layout == Layout::Triangulation ? triangulate(data) : join_short_edges(dice, data);
  }
  add_odd_edges(dice, features, data);
  direct_edges(dice, features, data);
  add_tolls(dice, features, data);

  if (features.globe && dice.chance(0.15)) {
    wrap_round_globe(dice, tiny);
  } else if (dice.chance(0.25)) {
    // Tenths are not exact in binary, so ties then hold only by the tolerance.
    tiny.spacing = 0.3;
    move_points(data, [](Point p) { return Point{0.1 + 0.3 * p.x, 0.7 + 0.3 * p.y}; });
  }
  return tiny;
}

}  // namespace wideberth::testing

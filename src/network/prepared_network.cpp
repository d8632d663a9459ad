#include "network/prepared_network.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/large_vector.hpp"
#include "network/sorted_network.hpp"
#include "wideberth/error.hpp"

namespace wideberth {

PreparedNetwork::PreparedNetwork(NetworkData data) : data_(std::move(data)), ids_(data_.nodes) {
  constexpr std::size_t most_elements = std::size_t{1} << 29;
  if (data_.nodes.size() + data_.edges.size() >= most_elements) {
    throw InputError(fmt::format("a network holds fewer than {} nodes and edges", most_elements));
  }
  std::optional<double>& unit = data_.space.metres_per_unit;
  if (surface().is_globe()) unit = 1;
  if (unit && !(*unit > 0 && std::isfinite(*unit))) {
    throw InputError(fmt::format("the unit must be a positive number of metres, got {}", *unit));
  }
  check_nodes();
  check_edges();
  if (surface().is_globe()) largest_coordinate_ = 6'378'137;
}

PreparedNetwork::PreparedNetwork(NetworkData data, const PreparedNetwork& same_shape)
    : data_(std::move(data)),
      ids_(data_.nodes),
      has_twins_(same_shape.has_twins_),
      largest_coordinate_(same_shape.largest_coordinate_) {}

PreparedNetwork::~PreparedNetwork() = default;

Network PreparedNetwork::with_same_shape(NetworkData data) const {
  std::unique_ptr<const PreparedNetwork> other(new PreparedNetwork(std::move(data), *this));
  return {std::move(other), nullptr};
}

void PreparedNetwork::check_nodes() {
  for (NodeId id = 0; id < data_.nodes.size(); ++id) {
    const Node& node = data_.nodes[id];
    if (!ids_.add(id)) throw InputError(fmt::format("two nodes have the id \"{}\"", node.id));
    if (node.position) {
      check_position(*node.position, node);
    } else if (first_unplaced_ < 0) {
      first_unplaced_ = id;
    }
  }
}

void PreparedNetwork::check_position(Point p, const Node& near) {
  // Products of four coordinates must not overflow.
  constexpr double greatest_coordinate = 1e50;
  const auto refuse = [&](std::string_view what, double value, std::string_view why) {
    const bool is_node = !near.position || !std::isfinite(p.x + p.y) || *near.position == p;
    return InputError(fmt::format("{}node \"{}\" has {} {}, which is {}",
                                  is_node ? "" : "an edge at ", near.id, what, value, why));
  };
  for (const double value : {p.x, p.y}) {
    if (!(std::abs(value) <= greatest_coordinate)) {
      throw refuse("the coordinate", value, "not a number between -1e50 and 1e50");
    }
    largest_coordinate_ = std::max(largest_coordinate_, std::abs(value));
  }
  if (!surface().is_globe()) return;
  if (std::abs(p.y) > 90) throw refuse("latitude", p.y, "not between -90 and 90");
  if (std::abs(p.x) > 360) throw refuse("longitude", p.x, "not between -360 and 360");
}

void PreparedNetwork::check_edges() {
  const std::size_t count = data_.edges.size();
  for (EdgeId id = 0; id < count; ++id) {
    Edge& edge = data_.edges[id];
    if (edge.number < 0) edge.number = id;
    for (const NodeId end : {edge.source, edge.target}) {
      if (end < 0 || end >= data_.nodes.size()) {
        throw InputError(fmt::format("edge {} ends at node {}, but there are {} nodes", edge.number,
                                     end, data_.nodes.size()));
      }
    }
    if (edge.twin >= 0) {
      has_twins_ = true;
      const Edge* twin = edge.twin < count && edge.twin != id ? &data_.edges[edge.twin] : nullptr;
      if (twin == nullptr || twin->twin != id || twin->source != edge.target ||
          twin->target != edge.source) {
        throw InputError(fmt::format("the twin of edge {} is not its reverse", edge.number));
      }
    }
    if (!edge.geometry.empty()) attach_geometry(edge);
  }
  for (const auto& [name, attribute] : data_.attributes) {
    for (const std::size_t size : {attribute.numbers.size(), attribute.texts.size()}) {
      if (size != 0 && size != count) {
        throw InputError(
            fmt::format("the attribute \"{}\" has {} values for {} edges", name, size, count));
      }
    }
  }
}

void PreparedNetwork::attach_geometry(Edge& edge) {
  std::vector<Point>& line = edge.geometry;
  for (const Point point : line) check_position(point, data_.nodes[edge.source]);
  const std::optional<Point>& source = data_.nodes[edge.source].position;
  const std::optional<Point>& target = data_.nodes[edge.target].position;
  if (!source || !target) return;
  if (line.front() != *source || line.back() != *target) {
    const auto apart = [&](Point a, Point b) { return surface().distance(a, b); };
    if (apart(line.front(), *target) + apart(line.back(), *source) <
        apart(line.front(), *source) + apart(line.back(), *target)) {
      std::reverse(line.begin(), line.end());
    }
    // A route is an unbroken curve, so a line that stops short of its node is carried on to it.
    if (line.front() != *source) line.insert(line.begin(), *source);
    if (line.back() != *target) line.push_back(*target);
  }
  line.erase(std::unique(line.begin(), line.end()), line.end());
  if (line.size() <= 2) line = std::vector<Point>();
}

const Adjacency& PreparedNetwork::adjacency(const Deadline* deadline) const {
  return adjacency_.get([&] {
    return Adjacency(static_cast<int>(data_.nodes.size()), data_.edges, Watch(deadline));
  });
}

const Drawing& PreparedNetwork::drawing(const Deadline* deadline) const {
  return *drawing_.get([&] { return std::make_unique<Drawing>(data_, Watch(deadline)); });
}

const SortedNetwork& PreparedNetwork::sorted(const Deadline* deadline) const {
  return *sorted_.get([&] { return std::make_unique<SortedNetwork>(*this, Watch(deadline)); });
}

const std::vector<Point>& PreparedNetwork::positions() const {
  return positions_.get([&] {
    const Point nowhere{std::nan(""), std::nan("")};
    std::vector<Point> points;
    reserve_large(points, data_.nodes.size());
    for (const Node& node : data_.nodes) points.push_back(node.position.value_or(nowhere));
    return points;
  });
}

const std::vector<double>& PreparedNetwork::lengths() const {
  const auto stated = data_.attributes.find("length");
  if (stated == data_.attributes.end()) return drawn_lengths();
  return lengths_.get([&] {
    std::vector<double> lengths = stated->second.numbers;
    measure(lengths);
    return lengths;
  });
}

const std::vector<double>& PreparedNetwork::drawn_lengths() const {
  return drawn_lengths_.get([&] {
    std::vector<double> lengths;
    reserve_large(lengths, data_.edges.size());
    measure(lengths);
    return lengths;
  });
}

void PreparedNetwork::measure(std::vector<double>& lengths) const {
  lengths.resize(data_.edges.size(), std::nan(""));
  const Surface on = surface();
  const std::vector<Point>& points = positions();
  for (EdgeId id = 0; id < lengths.size(); ++id) {
    if (!std::isnan(lengths[id])) continue;
    const Edge& edge = data_.edges[id];
    constexpr int ahead = 16;
    if (id + ahead < lengths.size()) __builtin_prefetch(&points[data_.edges[id + ahead].target]);
    if (!edge.geometry.empty()) {
      lengths[id] = 0;
      for (std::size_t i = 1; i < edge.geometry.size(); ++i) {
        lengths[id] += on.distance(edge.geometry[i - 1], edge.geometry[i]);
      }
    } else if (!std::isnan(points[edge.source].x + points[edge.target].x)) {
      lengths[id] = on.distance(points[edge.source], points[edge.target]);
    }
  }
}

}  // namespace wideberth

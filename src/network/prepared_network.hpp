#pragma once

#include <memory>
#include <vector>

#include "core/lazy.hpp"
#include "geometry/surface.hpp"
#include "network/adjacency.hpp"
#include "network/drawing.hpp"
#include "network/name_index.hpp"
#include "network/zones.hpp"
#include "wideberth/network.hpp"

namespace wideberth {

struct SortedNetwork;

/// What copies of a `Network` share: its data, and indexes that are built when first needed.
class PreparedNetwork {
 public:
  explicit PreparedNetwork(NetworkData data);
  ~PreparedNetwork();

  /// Takes this network in another numbering and without names, so it checks nothing.
  [[nodiscard]] Network with_same_shape(NetworkData data) const;

  [[nodiscard]] const NetworkData& data() const { return data_; }
  [[nodiscard]] const NameIndex& ids() const { return ids_; }
  [[nodiscard]] Surface surface() const { return Surface(data_.space.coordinates); }

  /// The first node without a position, or -1.
  [[nodiscard]] NodeId first_unplaced() const { return first_unplaced_; }
  [[nodiscard]] bool has_twins() const { return has_twins_; }
  /// What the tie rule scales with: on the globe, the radius of the Earth.
  [[nodiscard]] double largest_coordinate() const { return largest_coordinate_; }

  /// A line from another file holds a node's position this nearly: on the globe, to six decimals.
  [[nodiscard]] double file_rounding() const {
    return surface().is_globe() ? 0.1 : 1e-9 * largest_coordinate_;
  }

  /// A deadline may interrupt the call that builds one.
  [[nodiscard]] const Adjacency& adjacency(const Deadline* deadline = nullptr) const;
  /// These two need every node to have a position.
  [[nodiscard]] const Drawing& drawing(const Deadline* deadline = nullptr) const;
  [[nodiscard]] const SortedNetwork& sorted(const Deadline* deadline = nullptr) const;
  /// Of the nodes, packed so that they stay in the cache. NaN for a node that has none.
  [[nodiscard]] const std::vector<Point>& positions() const;
  /// Each edge's `length` attribute, else its measured length, else NaN.
  [[nodiscard]] const std::vector<double>& lengths() const;
  /// Each edge's measured length, or NaN if it has no drawing.
  [[nodiscard]] const std::vector<double>& drawn_lengths() const;
  [[nodiscard]] const ZonePlacer& zones() const { return zones_; }

 private:
  PreparedNetwork(NetworkData data, const PreparedNetwork& same_shape);

  /// Fills in the lengths that are NaN.
  void measure(std::vector<double>& lengths) const;
  void check_nodes();
  void check_edges();
  void check_position(Point p, const Node& near);
  void attach_geometry(Edge& edge);

  NetworkData data_;
  NameIndex ids_;
  NodeId first_unplaced_ = -1;
  bool has_twins_ = false;
  double largest_coordinate_ = 0;
  Lazy<Adjacency> adjacency_;
  Lazy<std::unique_ptr<Drawing>> drawing_;
  Lazy<std::unique_ptr<SortedNetwork>> sorted_;
  Lazy<std::vector<Point>> positions_;
  Lazy<std::vector<double>> lengths_;
  Lazy<std::vector<double>> drawn_lengths_;
  ZonePlacer zones_;
};

const PreparedNetwork& prepared(const Network& network);

}  // namespace wideberth

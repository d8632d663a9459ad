#pragma once

#include <cstdint>
#include <vector>

#include "core/lazy.hpp"
#include "geometry/box_tree.hpp"
#include "geometry/surface.hpp"
#include "wideberth/network.hpp"

namespace wideberth {

/// A straight part of an edge, between two vertices of a drawing.
struct Piece {
  std::int32_t from;
  std::int32_t to;
  EdgeId edge;
};

/// A network whose nodes all have positions, cut into pieces that a `Surface` can measure. Its
/// vertices are the nodes, under their own ids, and then the bends and cuts.
class Drawing {
 public:
  explicit Drawing(const NetworkData& network, Watch watch = Watch());

  [[nodiscard]] const Surface& surface() const { return surface_; }
  [[nodiscard]] int vertex_count() const { return static_cast<int>(points_.size()); }
  [[nodiscard]] Point point(int vertex) const { return points_[vertex]; }
  [[nodiscard]] Vec3 embedded(int vertex) const {
    return surface_.is_globe() ? embedded_[vertex] : Vec3{points_[vertex].x, points_[vertex].y, 0};
  }

  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
  /// An edge's pieces run from its source to its target, and end where the next edge's begin.
  [[nodiscard]] int first_piece(EdgeId edge) const { return first_piece_[edge]; }
  [[nodiscard]] Segment segment(const Piece& p) const { return {points_[p.from], points_[p.to]}; }
  [[nodiscard]] Chord chord(const Piece& p) const { return {embedded(p.from), embedded(p.to)}; }

  /// Each is built by the first call, which a deadline may interrupt.
  [[nodiscard]] const BoxTree& piece_tree(const Deadline* deadline = nullptr) const;
  [[nodiscard]] const BoxTree& node_tree(const Deadline* deadline = nullptr) const;

 private:
  Surface surface_;
  int node_count_;
  std::vector<Point> points_;
  std::vector<Vec3> embedded_;
  std::vector<Piece> pieces_;
  std::vector<std::int32_t> first_piece_;
  Lazy<BoxTree> piece_tree_;
  Lazy<BoxTree> node_tree_;
};

}  // namespace wideberth

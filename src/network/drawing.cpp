#include "network/drawing.hpp"

#include <algorithm>

#include "core/large_vector.hpp"

namespace wideberth {

Drawing::Drawing(const NetworkData& network, Watch watch)
    : surface_(network.space.coordinates), node_count_(static_cast<int>(network.nodes.size())) {
  reserve_large(points_, node_count_);
  for (const Node& node : network.nodes) points_.push_back(node.position.value());

  reserve_large(pieces_, network.edges.size());
  reserve_large(first_piece_, network.edges.size() + 1);
  for (EdgeId id = 0; id < network.edges.size(); ++id) {
    watch.tick();
    const Edge& edge = network.edges[id];
    const int first_inner = vertex_count();
    if (edge.geometry.empty() && surface_.is_globe()) {
      surface_.split({points_[edge.source], points_[edge.target]}, points_);
    }
    for (std::size_t i = 1; i < edge.geometry.size(); ++i) {
      if (i > 1) points_.push_back(edge.geometry[i - 1]);
      surface_.split({edge.geometry[i - 1], edge.geometry[i]}, points_);
    }
    first_piece_.push_back(static_cast<int>(pieces_.size()));
    int from = edge.source;
    for (int to = first_inner; to < vertex_count(); from = to++) pieces_.push_back({from, to, id});
    pieces_.push_back({from, edge.target, id});
  }
  first_piece_.push_back(static_cast<int>(pieces_.size()));

  if (!surface_.is_globe()) return;
  embedded_.reserve(points_.size());
  for (const Point point : points_) embedded_.push_back(surface_.embed(point));
}

const BoxTree& Drawing::piece_tree(const Deadline* deadline) const {
  return piece_tree_.get([&] {
    return BoxTree(
        static_cast<int>(pieces_.size()),
        [&](int piece) {
          // The points of a large network may lie anywhere in memory.
          const Piece& ahead = pieces_[std::min<std::size_t>(piece + 24, pieces_.size() - 1)];
          __builtin_prefetch(&points_[ahead.from]);
          __builtin_prefetch(&points_[ahead.to]);
          return surface_.box(chord(pieces_[piece]));
        },
        Watch(deadline));
  });
}

const BoxTree& Drawing::node_tree(const Deadline* deadline) const {
  return node_tree_.get([&] {
    return BoxTree(
        node_count_,
        [&](int node) {
          return Box{embedded(node), embedded(node)};
        },
        Watch(deadline));
  });
}

}  // namespace wideberth

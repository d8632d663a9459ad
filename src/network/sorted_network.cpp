#include "network/sorted_network.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "core/large_vector.hpp"
#include "geometry/space_curve.hpp"
#include "network/prepared_network.hpp"

namespace wideberth {
namespace {

std::vector<Node> sorted_nodes(const PreparedNetwork& original, Renumbering& ids, Watch& watch) {
  const std::vector<Point>& points = original.positions();
  // Longitude and latitude order the globe well enough.
  Box bounds;
  for (const Point p : points) bounds.add({p.x, p.y});
  const SpaceCurve curve(bounds);
  std::vector<SpaceCurve::Place> places;
  reserve_large(places, points.size());
  for (const Point p : points) places.push_back(curve.place({p.x, p.y}, places.size()));
  SpaceCurve::sort(places);
  watch.check();

  ids = {large_vector<NodeId>(points.size()), large_vector<NodeId>(points.size())};
  std::vector<Point> moved = large_vector<Point>(points.size());
  for (NodeId id = 0; id < places.size(); ++id) {
    ids.old_of[id] = places[id].item;
    ids.new_of[places[id].item] = id;
    moved[id] = points[places[id].item];
  }
  std::vector<Node> nodes;
  reserve_large(nodes, points.size());
  for (const Point p : moved) {
    watch.tick();
    nodes.emplace_back().position = p;
  }
  return nodes;
}

/// In the order of their first ends.
std::vector<Edge> sorted_edges(const std::vector<Edge>& original, const Renumbering& nodes,
                               Renumbering& ids, Watch& watch) {
  struct Ends {
    NodeId source;
    NodeId target;
  };
  std::vector<Ends> ends;
  reserve_large(ends, original.size());
  std::vector<EdgeId> not_plain;
  for (const Edge& edge : original) {
    watch.tick();
    if (edge.one_way || edge.twin >= 0 || !edge.geometry.empty()) not_plain.push_back(ends.size());
    ends.push_back({nodes.new_of[edge.source], nodes.new_of[edge.target]});
  }
  std::vector<EdgeId> start = large_vector<EdgeId>(nodes.new_of.size() + 1);
  for (const auto [source, target] : ends) ++start[std::min(source, target) + 1];
  std::partial_sum(start.begin(), start.end(), start.begin());

  // Each loop misses the cache in one way only, so that the processor can overlap the misses.
  ids = {large_vector<EdgeId>(ends.size()), large_vector<EdgeId>(ends.size())};
  for (EdgeId old = 0; old < ends.size(); ++old) {
    ids.new_of[old] = start[std::min(ends[old].source, ends[old].target)]++;
  }
  for (EdgeId old = 0; old < ends.size(); ++old) ids.old_of[ids.new_of[old]] = old;
  watch.check();
  std::vector<Ends> moved = large_vector<Ends>(ends.size());
  for (EdgeId id = 0; id < ends.size(); ++id) moved[id] = ends[ids.old_of[id]];

  std::vector<Edge> edges;
  reserve_large(edges, ends.size());
  for (const auto [source, target] : moved) {
    watch.tick();
    edges.push_back({source, target});
  }
  for (const EdgeId old : not_plain) {
    Edge& edge = edges[ids.new_of[old]];
    edge.one_way = original[old].one_way;
    edge.geometry = original[old].geometry;
    if (original[old].twin >= 0) edge.twin = ids.new_of[original[old].twin];
  }
  return edges;
}

NetworkData sorted_data(const PreparedNetwork& original, Renumbering& nodes, Renumbering& edges,
                        Watch& watch) {
  NetworkData data{original.data().space, sorted_nodes(original, nodes, watch)};
  data.edges = sorted_edges(original.data().edges, nodes, edges, watch);
  return data;
}

}  // namespace

SortedNetwork::SortedNetwork(const PreparedNetwork& original, Watch watch)
    : network(original.with_same_shape(sorted_data(original, nodes, edges, watch))) {}

bool SortedNetwork::is_scattered(const PreparedNetwork& original) {
  constexpr int fits_in_cache = 20'000;
  constexpr int samples = 1000;
  const std::vector<Edge>& edges = original.data().edges;
  if (original.first_unplaced() >= 0 || edges.size() < fits_in_cache) return false;
  int far = 0;
  for (std::size_t i = 0; i < samples; ++i) {
    const Edge& edge = edges[i * edges.size() / samples];
    if (std::abs(edge.source - edge.target) > fits_in_cache / 8) ++far;
  }
  return far > samples / 3;
}

}  // namespace wideberth

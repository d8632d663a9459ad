#include "engines/colouring/overpasses.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "rules/winding.hpp"

namespace wideberth {
namespace {

/// An overpass as one of its edges meets it.
struct Meeting {
  int piece;
  double along;
  /// Of edges that lie on one another, the one with the higher id counts as further left, seen
  /// from their lower node.
  int in_bundle;
  int overpass;
  int side;
};

/// Edges that lie on one another get the same rays, so that they do not cross each other.
std::vector<Ray> rays_of(const Drawing& drawing, const NetworkData& network) {
  std::vector<Ray> rays(drawing.vertex_count());
  for (int vertex = 0; vertex < rays.size(); ++vertex) rays[vertex] = ray_of(drawing, vertex);
  std::map<std::tuple<NodeId, NodeId, double, double>, int> first_bend;
  for (const Piece& piece : drawing.pieces()) {
    const Edge& edge = network.edges[piece.edge];
    if (piece.to == edge.target) continue;
    const auto [low, high] = std::minmax(edge.source, edge.target);
    const auto [x, y] = drawing.point(piece.to);
    rays[piece.to].id = first_bend.try_emplace({low, high, x, y}, piece.to).first->second;
  }
  return rays;
}

/// The share of the way from `a` to `b` at which it crosses the other two's line, in either order.
double share_before(const Ray& a, const Ray& b, Ray s, Ray t) {
  if (s.id > t.id) std::swap(s, t);
  const auto height = [&](const Ray& ray) {
    return dot(cross(t.direction - s.direction, ray.direction - s.direction), s.direction);
  };
  const double drop = height(a) - height(b);
  return drop == 0 ? 0 : height(a) / drop;
}

}  // namespace

std::optional<std::vector<Overpass>> find_overpasses(const PreparedNetwork& network) {
  const std::vector<Edge>& edges = network.data().edges;
  const Drawing& drawing = network.drawing();
  const std::vector<Piece>& pieces = drawing.pieces();
  const std::vector<Ray> rays = rays_of(drawing, network.data());
  const auto is_loop = [&](EdgeId edge) { return edges[edge].source == edges[edge].target; };

  std::vector<Overpass> overpasses;
  std::vector<Meeting> meetings;
  const auto meet = [&](int piece, const Piece& other, int side) {
    const bool rises = edges[other.edge].source < edges[other.edge].target;
    meetings.push_back({piece,
                        share_before(rays[pieces[piece].from], rays[pieces[piece].to],
                                     rays[other.from], rays[other.to]),
                        rises == (side == 0) ? other.edge : -other.edge,
                        static_cast<int>(overpasses.size()), side});
  };
  // A drawing with long edges everywhere has quadratically many pairs to try.
  std::int64_t tries_left = 200 * static_cast<std::int64_t>(pieces.size());
  for (int i = 0; i < pieces.size(); ++i) {
    const Piece& one = pieces[i];
    if (is_loop(one.edge)) continue;
    drawing.piece_tree().query(drawing.surface().box(drawing.chord(one)), [&](int j) {
      const Piece& other = pieces[j];
      --tries_left;
      if (is_loop(other.edge) ||
          signed_crossing(rays[one.from], rays[one.to], rays[other.from], rays[other.to]) <= 0)
        return;
      meet(i, other, 0);
      meet(j, one, 1);
      overpasses.push_back({{one.edge, other.edge}, {}});
    });
    if (tries_left < 0 || overpasses.size() > edges.size()) return std::nullopt;
  }

  std::ranges::sort(meetings, {}, [](const Meeting& meeting) {
    return std::tie(meeting.piece, meeting.along, meeting.in_bundle, meeting.overpass);
  });
  std::vector<int> passed(edges.size());
  for (const Meeting& meeting : meetings)
    overpasses[meeting.overpass].ranks[meeting.side] = passed[pieces[meeting.piece].edge]++;
  return overpasses;
}

}  // namespace wideberth

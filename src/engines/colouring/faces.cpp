#include "engines/colouring/faces.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "core/disjoint_sets.hpp"

namespace wideberth {
namespace {

void cut_into_spans(Faces& faces, int edge_count) {
  std::vector<int> counts(edge_count, 1);
  for (const Overpass& overpass : faces.overpasses) {
    for (const EdgeId edge : overpass.edges) ++counts[edge];
  }
  faces.first_span.push_back(0);
  for (EdgeId edge = 0; edge < edge_count; ++edge) {
    faces.spans.insert(faces.spans.end(), counts[edge], {edge});
    faces.first_span.push_back(static_cast<int>(faces.spans.size()));
  }
  faces.next.assign(2 * faces.spans.size(), -1);
}

void order_round_nodes(Faces& faces, const RoutingModel& model, const Drawing& drawing) {
  const std::vector<Edge>& edges = model.problem().network().edges();
  std::vector<std::tuple<double, int, int>> darts;
  for (NodeId node = 0; node < model.node_count(); ++node) {
    const Vec3 here = drawing.embedded(node);
    const Vec3 up = drawing.surface().is_globe() ? (1 / norm(here)) * here : Vec3{0, 0, 1};
    const Vec3 right = cross(std::abs(up.z) < 0.9 ? Vec3{0, 0, 1} : Vec3{0, 1, 0}, up);
    darts.clear();
    for (const Link& link : model.links(node)) {
      const EdgeId edge = link.edge;
      const bool forwards = edges[edge].source == node;
      const int towards = forwards ? drawing.pieces()[drawing.first_piece(edge)].to
                                   : drawing.pieces()[drawing.first_piece(edge + 1) - 1].from;
      const Vec3 step = drawing.embedded(towards) - here;
      // Edges that lie on one another must come in opposite orders at their two ends.
      darts.emplace_back(std::atan2(dot(step, cross(up, right)), dot(step, right)),
                         node < link.other ? edge : -edge, faces.dart(edge, forwards));
    }
    std::ranges::sort(darts);
    for (std::size_t i = 0; i < darts.size(); ++i) {
      faces.next[std::get<2>(darts[i])] = std::get<2>(darts[(i + 1) % darts.size()]);
    }
  }
}

void order_round_overpasses(Faces& faces) {
  for (const auto& [edges, ranks] : faces.overpasses) {
    const int first = 2 * (faces.first_span[edges[0]] + ranks[0] + 1);
    const int second = 2 * (faces.first_span[edges[1]] + ranks[1] + 1);
    const std::array darts{second, first, second - 1, first - 1};
    for (int i = 0; i < 4; ++i) faces.next[darts[i]] = darts[(i + 1) % 4];
  }
}

void follow_borders(Faces& faces) {
  const auto face_of = [&](int dart) -> int& { return faces.spans[dart / 2].beside[dart % 2]; };
  for (int first = 0; first < faces.next.size(); ++first) {
    if (faces.next[first] < 0) face_of(first) = 0;
    if (face_of(first) >= 0) continue;
    for (int dart = first; face_of(dart) < 0; dart = faces.next[dart ^ 1])
      face_of(dart) = faces.count;
    ++faces.count;
  }
}

/// What Euler's formula asks: a plane component has two more corners and faces than spans.
int plane_face_count(const Faces& faces, const RoutingModel& model) {
  const std::vector<Edge>& edges = model.problem().network().edges();
  DisjointSets components(model.node_count());
  // An overpass adds two spans and one corner.
  auto count = static_cast<int>(faces.overpasses.size());
  for (const Edge& edge : edges) {
    components.join(edge.source, edge.target);
    count += edge.source == edge.target ? 0 : 1;
  }
  for (const Overpass& overpass : faces.overpasses)
    components.join(edges[overpass.edges[0]].source, edges[overpass.edges[1]].source);
  for (NodeId node = 0; node < model.node_count(); ++node) {
    if (!model.links(node).empty()) count += components.find(node) == node ? 1 : -1;
  }
  return count;
}

std::optional<Faces> faces_with(const RoutingModel& model, std::vector<Overpass> overpasses) {
  const PreparedNetwork& network = prepared(model.problem().network());
  const std::vector<Edge>& edges = network.data().edges;
  Faces faces{.overpasses = std::move(overpasses), .at_node = std::vector(model.node_count(), -1)};
  cut_into_spans(faces, static_cast<int>(edges.size()));
  order_round_nodes(faces, model, network.drawing());
  order_round_overpasses(faces);
  follow_borders(faces);
  if (faces.count == 0 || faces.count != plane_face_count(faces, model)) return std::nullopt;
  for (NodeId node = 0; node < model.node_count(); ++node) {
    if (model.links(node).empty()) continue;
    const EdgeId edge = model.links(node).front().edge;
    faces.at_node[node] = faces.spans[faces.dart(edge, edges[edge].source == node) / 2].beside[0];
  }
  return faces;
}

}  // namespace

bool cross_oddly(const RoutingModel& model, const Faces& faces, const Walk& one,
                 const Walk& other) {
  const auto passes = [&](const Walk& walk, EdgeId edge) {
    return std::ranges::find(walk, model.element_of(edge)) != walk.end();
  };
  const auto dart_at = [&](NodeId node, Element element) {
    const EdgeId edge = model.interference().edge_of(element);
    return faces.dart(edge, model.problem().network().edges()[edge].source == node);
  };
  // Count the edges of the other path that leave this one on one side.
  bool odd = false;
  for (std::size_t i = 2; i + 1 < one.size(); i += 2) {
    if (std::ranges::find(other, one[i]) == other.end()) continue;
    const int last = dart_at(one[i], one[i + 1]);
    for (int dart = faces.next[dart_at(one[i], one[i - 1])]; dart != last;
         dart = faces.next[dart]) {
      if (passes(other, faces.spans[dart / 2].edge)) odd = !odd;
    }
  }
  for (const Overpass& overpass : faces.overpasses) {
    for (const int side : {0, 1}) {
      if (passes(one, overpass.edges[side]) && passes(other, overpass.edges[1 - side])) odd = !odd;
    }
  }
  return odd;
}

std::optional<Faces> find_faces(const RoutingModel& model) {
  const PreparedNetwork& network = prepared(model.problem().network());
  if (network.first_unplaced() >= 0) return std::nullopt;
  if (std::optional<Faces> faces = faces_with(model, {})) return faces;
  std::optional<std::vector<Overpass>> overpasses = find_overpasses(network);
  return overpasses ? faces_with(model, std::move(*overpasses)) : std::nullopt;
}

}  // namespace wideberth

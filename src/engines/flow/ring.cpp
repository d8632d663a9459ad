#include "engines/flow/ring.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

#include "network/prepared_network.hpp"

namespace wideberth::flow {
namespace {

std::vector<EdgeId> edges_of(const Trip& trip, const Row& row) {
  std::vector<EdgeId> edges;
  if (row.kind == Row::Kind::Edge) edges = {row.subject, trip.edge(2 * row.subject).twin};
  if (row.kind == Row::Kind::Node) {
    for (const Link& link : trip.model().links(row.subject)) edges.push_back(EdgeId{link.edge});
  }
  for (const Passage& passage : row.passages) edges.push_back(passage.edge);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  std::erase(edges, -1);
  return edges;
}

std::vector<Point> line_of(const Trip& trip, const Row& row, const std::vector<EdgeId>& edges) {
  const PreparedNetwork& network = prepared(trip.model().problem().network());
  if (network.first_unplaced() >= 0) return {};
  const Drawing& drawing = network.drawing();
  if (row.kind == Row::Kind::Node) return {drawing.point(row.subject), drawing.point(row.subject)};
  std::vector<Vec3> line = row.line;
  if (line.empty()) {
    for (const EdgeId edge : edges) {
      const int middle = (drawing.first_piece(edge) + drawing.first_piece(edge + 1)) / 2;
      line.push_back(drawing.chord(drawing.pieces()[middle]).at(0.5));
    }
    const auto farthest_from = [&](Vec3 p) {
      return *std::ranges::max_element(line, {}, [&](Vec3 q) { return norm(q - p); });
    };
    line = {farthest_from(line[0]), farthest_from(farthest_from(line[0]))};
  }
  std::vector<Point> points;
  points.reserve(line.size());
  for (const Vec3 point : line) points.push_back(drawing.surface().project(point));
  return points;
}

void order_round_a_site(const Trip& trip, std::vector<Pinch>& ring) {
  if (ring.empty() || ring[0].line.empty()) return;
  const Drawing& drawing = prepared(trip.model().problem().network()).drawing();
  const auto embedded = [&](Point p) { return drawing.surface().embed(p); };
  const auto remoteness = [&](NodeId site) {
    double sum = 0;
    for (const Pinch& pinch : ring) sum += norm(embedded(pinch.line[0]) - drawing.embedded(site));
    return sum;
  };
  const Vec3 centre = drawing.embedded(
      std::ranges::min(trip.site(Trip::source), trip.site(Trip::target), {}, remoteness));
  const Vec3 up = drawing.surface().is_globe() ? (1 / norm(centre)) * centre : Vec3{0, 0, 1};
  const Vec3 first = embedded(ring[0].line[0]) - centre;
  const auto angle = [&](Vec3 from, Point to) {
    return std::atan2(dot(cross(from, embedded(to) - centre), up),
                      dot(from, embedded(to) - centre));
  };
  for (Pinch& pinch : ring) {
    if (angle(embedded(pinch.line.front()) - centre, pinch.line.back()) < 0)
      std::ranges::reverse(pinch.line);
  }
  std::ranges::stable_sort(ring, {},
                           [&](const Pinch& pinch) { return angle(first, pinch.line[0]); });
}

/// Whether `count` of the candidates may all be clear of each other. It says yes once `steps` run
/// out.
bool may_fit(const std::vector<std::uint64_t>& clear_of, std::uint64_t candidates, int count,
             int& steps) {
  if (count == 0 || --steps < 0) return true;
  while (std::popcount(candidates) >= count) {
    const int taken = std::countr_zero(candidates);
    candidates &= candidates - 1;
    if (may_fit(clear_of, candidates & clear_of[taken], count - 1, steps)) return true;
  }
  return false;
}

}  // namespace

std::vector<EdgeId> edges_of(const std::vector<Pinch>& ring) {
  std::set<EdgeId> edges;
  for (const Pinch& pinch : ring) edges.insert(pinch.edges.begin(), pinch.edges.end());
  return {edges.begin(), edges.end()};
}

bool is_too_narrow(const Trip& trip, const std::vector<EdgeId>& edges, Watch& watch) {
  if (edges.size() >= 64 || trip.lets_routes_meet()) return false;
  std::vector<std::uint64_t> clear_of(edges.size());
  for (std::size_t one = 0; one < edges.size(); ++one) {
    watch.tick(2 * static_cast<Work>(edges.size()));
    for (std::size_t other = one + 1; other < edges.size(); ++other) {
      if (!trip.conflict(edges[one], edges[other])) clear_of[one] |= std::uint64_t{1} << other;
    }
  }
  int steps = 100'000;
  const std::uint64_t all = (std::uint64_t{1} << edges.size()) - 1;
  return !may_fit(clear_of, all, static_cast<int>(trip.pairs().size()), steps);
}

std::vector<Pinch> ring_of(const Trip& trip, std::vector<RowPtr> rows, Blockade& blockade) {
  Blockade::Shut shut;
  const auto count = [&](const RowPtr& row, int amount) {
    for (const EdgeId edge : edges_of(trip, *row)) shut[edge] += amount;
  };
  // Most rings are among the first few rows.
  std::size_t taken = 0;
  while (taken == 0 || !blockade.cuts_off(shut)) {
    if (taken == rows.size()) return {};
    for (const std::size_t last = std::min(rows.size(), 2 * taken + 1); taken < last; ++taken)
      count(rows[taken], 1);
  }
  std::vector<Pinch> ring;
  for (rows.resize(taken); !rows.empty(); rows.pop_back()) {
    count(rows.back(), -1);
    if (blockade.cuts_off(shut)) continue;
    count(rows.back(), 1);
    const std::vector<EdgeId> edges = edges_of(trip, *rows.back());
    ring.push_back({line_of(trip, *rows.back(), edges), edges});
  }
  order_round_a_site(trip, ring);
  return ring;
}

void add_closed_exits(const Trip& trip, std::vector<Pinch>& ring, Watch& watch) {
  if (ring.empty() || trip.closed().members().empty()) return;
  Blockade::Shut shut;
  for (const Pinch& pinch : ring) {
    for (const EdgeId edge : pinch.edges) shut[edge] = 1;
  }
  std::array<std::vector<EdgeId>, 2> closed;
  for (const Element element : trip.closed().members()) {
    const EdgeId edge = trip.model().interference().edge_of(element);
    const auto distance = [&](Trip::End end) {
      return norm(trip.drawing()->embedded(trip.tail(2 * edge)) -
                  trip.drawing()->embedded(trip.site(end)));
    };
    if (shut[edge]++ == 0)
      closed[distance(Trip::source) <= distance(Trip::target) ? 0 : 1].push_back(edge);
  }
  Blockade blockade(trip, watch, false);
  for (const std::vector<EdgeId>& edges : closed) {
    for (const EdgeId edge : edges) --shut[edge];
    if (blockade.cuts_off(shut)) continue;
    for (const EdgeId edge : edges) ++shut[edge];
    ring.push_back({line_of(trip, {Row::Kind::Curve}, edges), edges});
  }
  order_round_a_site(trip, ring);
}

}  // namespace wideberth::flow

#include "rules/winding.hpp"

#include "network/prepared_network.hpp"

namespace wideberth {
namespace {

/// Crossings are counted on great circles, from which a piece's geodesic strays by a few metres.
double stray_on(const Surface& surface) { return surface.is_globe() ? 50 : 0; }

}  // namespace

Ray ray_of(const Drawing& drawing, int vertex) {
  Vec3 direction = drawing.embedded(vertex);
  if (!drawing.surface().is_globe()) direction.z = 1;
  return {direction, vertex};
}

int piece_crossing(const Drawing& drawing, const Piece& piece, int from, int to) {
  return signed_crossing(ray_of(drawing, piece.from), ray_of(drawing, piece.to),
                         ray_of(drawing, from), ray_of(drawing, to));
}

bool separation_forbids_crossing(const CheckedProblem& problem) {
  const PreparedNetwork& network = prepared(problem.network());
  return network.first_unplaced() < 0 && !problem.problem().share_nodes &&
         problem.problem().distance == Distance::Segments &&
         problem.reach() > stray_on(network.surface());
}

const Drawing& Winding::drawing() const {
  return prepared(interference_.problem().network()).drawing();
}

bool Winding::applies(int first, int second) const {
  const CheckedProblem& problem = interference_.problem();
  const auto is_point = [&](int pair) {
    return problem.pairs()[pair].source == problem.pairs()[pair].target;
  };
  return !is_point(first) && !is_point(second) && problem.common_terminals(first, second).empty() &&
         forbids_crossing();
}

int Winding::edge_crossing(EdgeId edge, int pair) const {
  const Drawing& drawn = drawing();
  const auto [source, target] = interference_.problem().pairs()[pair];
  int sum = 0;
  for (int piece = drawn.first_piece(edge); piece < drawn.first_piece(edge + 1); ++piece) {
    sum += piece_crossing(drawn, drawn.pieces()[piece], source, target);
  }
  return sum;
}

std::uint64_t Winding::odd_crossings(EdgeId edge, std::span<const int> pairs) const {
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (edge_crossing(edge, pairs[i]) % 2 != 0) bits |= std::uint64_t{1} << i;
  }
  return bits;
}

int Winding::line_crossing(int first, int second) const {
  const std::vector<Pair>& pairs = interference_.problem().pairs();
  return piece_crossing(drawing(), {pairs[first].source, pairs[first].target, -1},
                        pairs[second].source, pairs[second].target);
}

bool Winding::routes_cannot_cross() const {
  const CheckedProblem& problem = interference_.problem();
  if (prepared(problem.network()).first_unplaced() >= 0 || problem.problem().share_nodes)
    return false;
  const Drawing& drawn = drawing();
  const Surface& surface = drawn.surface();
  if (separation_forbids_crossing(problem)) return true;

  bool can_cross = false;
  for (const Piece& piece : drawn.pieces()) {
    drawn.piece_tree().query(
        surface.box(drawn.chord(piece)).grown(stray_on(surface)), [&](int index) {
          const Piece& other = drawn.pieces()[index];
          can_cross = can_cross || (other.edge > piece.edge &&
                                    piece_crossing(drawn, piece, other.from, other.to) != 0 &&
                                    !interference_.edges_conflict(piece.edge, other.edge));
        });
    if (can_cross) return false;
  }
  return true;
}

}  // namespace wideberth

#include "rules/winds.hpp"

#include <limits>

#include "rules/winding.hpp"

namespace wideberth {
namespace {

Bits all_if(bool condition) { return condition ? ~Bits{0} : 0; }

/// The lines that are crossed on the way from `from` towards `to` as far as `line`, and back along
/// that to its source. No double can hold the corner, so this is the straight way, changed by each
/// terminal in the triangle.
Bits lag(const Drawing& drawing, const Ray& from, const Ray& to, Pair line,
         std::span<const Pair> lines) {
  const Ray source = ray_of(drawing, line.source);
  const Ray target = ray_of(drawing, line.target);
  const int way = turn(from, to, source);
  const int side = turn(source, target, from);
  const auto is_inside = [&](const Ray& point) {
    return turn(from, to, point) == way && turn(source, target, point) == side &&
           turn(from, source, point) == -way;
  };
  Bits bits = 0;
  for (int i = 0; i < lines.size(); ++i) {
    const Ray one = ray_of(drawing, lines[i].source);
    const Ray other = ray_of(drawing, lines[i].target);
    if ((signed_crossing(from, source, one, other) != 0) != (is_inside(one) != is_inside(other)))
      bits |= bit(i);
  }
  return bits;
}

}  // namespace

Winds Winds::of(const Drawing& drawing, std::span<const Piece> pieces,
                std::span<const Pair> lines) {
  // Any point will do, but one in line with two others would make the predicates slow.
  const auto at = [&](NodeId node) { return ray_of(drawing, node).direction; };
  const Ray hub{0.4142 * at(lines.front().source) + 0.3183 * at(lines.front().target) +
                    0.2675 * at(lines.back().source),
                std::numeric_limits<std::int32_t>::max()};
  Winds all;
  for (const Piece& piece : pieces) {
    const Ray from = ray_of(drawing, piece.from);
    const Ray to = ray_of(drawing, piece.to);
    Winds winds;
    for (int i = 0; i < lines.size(); ++i) {
      const Ray source = ray_of(drawing, lines[i].source);
      if (signed_crossing(from, to, hub, source) != 0) winds.spokes |= bit(i);
      if (signed_crossing(from, to, source, ray_of(drawing, lines[i].target)) == 0) continue;
      winds.bits |= bit(i);
      winds.twists.resize(lines.size());
      winds.twists[i] = lag(drawing, from, to, lines[i], lines);
    }
    all.append(winds, true);
  }
  return all;
}

void Winds::append(const Winds& next, bool forwards) {
  const Bits at_its_start = forwards ? bits : bits ^ next.bits;
  if (twists.empty()) twists.resize(next.twists.size());
  for (int i = 0; i < next.twists.size(); ++i)
    twists[i] ^= next.twists[i] ^ (at_its_start & all_if(has(next.bits, i)));
  bits ^= next.bits;
  spokes ^= next.spokes;
}

Bits Winds::knots(int line, Bits lassos) const {
  // A lasso goes along one spoke and back along another.
  const Bits at_lassos = lassos & (spokes ^ all_if(has(spokes, line)));
  return (twists.empty() ? 0 : twists[line]) ^ (~lassos & all_if(has(bits, line))) ^ at_lassos;
}

Bits knots_between(const Wound& one, const Wound& other) {
  const Bits of_routes =
      one.route.knots(other.line, other.lassos()) ^ other.route.knots(one.line, one.lassos());
  // Two lassos cross once, at the pivot.
  const Bits of_lines = one.straight.knots(other.line, other.lassos()) ^
                        other.straight.knots(one.line, one.lassos()) ^
                        other.straight.knots(one.line, 0) ^ (one.lassos() & other.lassos());
  return (of_routes ^ of_lines) & ~(bit(one.line) | bit(other.line));
}

}  // namespace wideberth

#include "engines/search/lines.hpp"

#include <algorithm>
#include "network/prepared_network.hpp"

namespace wideberth {
namespace {

const Drawing& drawing_of(const Subproblem& problem) {
  return prepared(problem.model.problem().network()).drawing();
}

}  // namespace

Lines::Lines(const Subproblem& problem) : problem_(problem) {
  if (problem.pruning.crossing_bits &&
      prepared(problem.model.problem().network()).first_unplaced() < 0) {
    for (int line = 0; line < std::min(problem.size(), most_bits); ++line)
      ends_.push_back(problem.model.terminals(problem.pairs[line]));
  }
  has_knots_ = problem.pruning.knots && count() >= 3 && count() <= Course::first_knot_bit;
  crossing_.resize(count());
  for (int one = 0; one < count(); ++one) {
    for (int other = 0; other < one; ++other) {
      if (problem.model.winding().line_crossing(problem.pairs[one], problem.pairs[other]) == 0)
        continue;
      crossing_[one] |= bit(other);
      crossing_[other] |= bit(one);
    }
  }
}

Bits Lines::apart_from(int line) const {
  return apart_.get([&] {
    std::vector<Bits> apart(count());
    for (int one = 0; one < count(); ++one) {
      for (int other = 0; other < one; ++other) {
        if (!problem_.model.winding().applies(problem_.pairs[one], problem_.pairs[other])) continue;
        apart[one] |= bit(other);
        apart[other] |= bit(one);
      }
    }
    return apart;
  })[line];
}

Wound Lines::wound(const Column& column) const {
  const std::vector<Winds>& straight = straight_.get([&] {
    std::vector<Winds> all;
    for (const auto& [source, target] : ends_)
      all.push_back(Winds::of(drawing_of(problem_), std::array{Piece{source, target, -1}}, ends_));
    return all;
  });
  return {column.place, column.winds, straight[column.place]};
}

Bits Lines::bits_of(EdgeId edge) const {
  return problem_.model.winding().odd_crossings(edge, std::span(problem_.pairs).first(count()));
}

Winds Lines::winds_of(EdgeId edge) const {
  if (!has_knots_) return {bits_of(edge)};
  const Drawing& drawing = drawing_of(problem_);
  const int first = drawing.first_piece(edge);
  return Winds::of(
      drawing, std::span(drawing.pieces()).subspan(first, drawing.first_piece(edge + 1) - first),
      ends_);
}

Bits EdgeWinds::bits(EdgeId edge) {
  const auto [entry, is_new] = bits_.try_emplace(edge);
  if (is_new) entry->second = lines_.bits_of(edge);
  return entry->second;
}

const Winds& EdgeWinds::winds(EdgeId edge) {
  const auto [entry, is_new] = winds_.try_emplace(edge);
  if (is_new) entry->second = lines_.winds_of(edge);
  return entry->second;
}

}  // namespace wideberth

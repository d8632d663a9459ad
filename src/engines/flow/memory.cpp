#include "engines/flow/memory.hpp"

#include <algorithm>
#include <utility>

#include "engines/flow/ring.hpp"

namespace wideberth::flow {
namespace {

/// Whether what is open depends neither on the separation nor on other pairs.
bool has_fixed_faces(const Trip& trip) {
  return !trip.model().problem().separates() && trip.pairs().size() == trip.model().pair_count();
}

}  // namespace

void Memory::turn_to(const Trip& trip) {
  const Pair sites{trip.site(Trip::source), trip.site(Trip::target)};
  if (std::exchange(sites_, sites) == sites) return;
  keep(trip, {}, {});
  rings_.clear();
}

void Memory::keep_ring(const Trip& trip, const std::vector<Pinch>& ring) {
  if (!ring.empty()) rings_.push_back({trip.model().problem().reach(), edges_of(ring)});
}

bool Memory::refutes(const Trip& trip, Watch& watch) const {
  // At a ring's own separation, the refusal should come with a ring of its own.
  return std::any_of(rings_.rbegin(), rings_.rend(), [&](const Ring& ring) {
    if (trip.model().problem().reach() >= ring.reach || !is_too_narrow(trip, ring.edges, watch))
      return false;
    // A smaller separation may have opened a way round it.
    Blockade::Shut shut;
    for (const EdgeId edge : ring.edges) shut[edge] = 1;
    return Blockade(trip, watch).cuts_off(shut);
  });
}

void Memory::keep(const Trip& trip, std::vector<SeedRow> rows, std::vector<Dart> darts) {
  rows_ = std::move(rows);
  darts_ = std::move(darts);
  had_fixed_faces_ = has_fixed_faces(trip);
}

std::vector<SeedRow> Memory::rows(const Trip& trip, Watch& watch) const {
  std::vector<SeedRow> rows;
  for (auto [row, penalty] : rows_) {
    if (row->kind == Row::Kind::Length) continue;
    if (!row->line.empty()) {
      row = trip.model().problem().separates() ? row_across(trip, row->line, watch) : nullptr;
    } else if (row->kind == Row::Kind::Curve && !(had_fixed_faces_ && has_fixed_faces(trip))) {
      continue;
    }
    if (row) rows.push_back({std::move(row)});
  }
  return rows;
}

}  // namespace wideberth::flow

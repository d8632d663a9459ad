#pragma once

#include <vector>

#include "engines/flow/blockade.hpp"
#include "engines/flow/row.hpp"
#include "wideberth/result.hpp"

namespace wideberth::flow {

/// As few of the rows as every route must pass one of, in order round a site. Later rows are
/// dropped first. Empty if some route passes none.
std::vector<Pinch> ring_of(const Trip& trip, std::vector<RowPtr> rows, Blockade& blockade);

std::vector<EdgeId> edges_of(const std::vector<Pinch>& ring);

/// Whether it is proved that fewer of these edges are clear of each other than there are routes.
bool is_too_narrow(const Trip& trip, const std::vector<EdgeId>& edges, Watch& watch);

/// Where a ring leans on edges that the trip has closed, adds those at each site as one more pinch.
void add_closed_exits(const Trip& trip, std::vector<Pinch>& ring, Watch& watch);

}  // namespace wideberth::flow

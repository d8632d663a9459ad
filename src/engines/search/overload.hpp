#pragma once

#include "engines/search/clique_finder.hpp"
#include "engines/search/node_bound.hpp"
#include "engines/search/pricing.hpp"

namespace wideberth {

/// Tries to prove that not even fractions of a node's routes fit. Prices on costs would show
/// that only slowly, as they rise without end. So this prices room alone: the routes cannot fit if
/// they must pay more than all prices together. The master keeps the rows and columns that were
/// found.
bool prove_overload(const TreeNode& node, const NodeBound& bound, Master& master, Pricing& pricing,
                    CliqueFinder& cliques, const Deadline& deadline);

}  // namespace wideberth

#pragma once

#include <array>
#include <vector>

namespace wideberth {

/// Of two routes that cross oddly, one must go round the other, which costs it at least this much
/// more.
struct Detour {
  std::array<int, 2> places;
  std::array<double, 2> costs;
};

/// A lower bound on what all these add together. One detour may settle all the crossings of its
/// route, so a route pays only for its dearest. That is a weighted vertex cover, as in Li, Felner,
/// Boyarski, Ma and Koenig, "Improved heuristics for multi-agent path finding with conflict-based
/// search" (2019). It is exact unless it takes too many steps.
///
/// `paid` has what each route is already known to add. That is part of the total.
double least_total(const std::vector<Detour>& detours, std::vector<double> paid);

}  // namespace wideberth

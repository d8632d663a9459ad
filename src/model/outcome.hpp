#pragma once

#include <vector>

#include "wideberth/result.hpp"

namespace wideberth {

/// What an engine found, before `solve` verifies, costs and explains it.
struct Outcome {
  Status status = Status::Unknown;
  /// In any order. Their costs need not be filled in.
  std::vector<Route> routes;
  /// A proved lower bound on the cost of routing as many pairs.
  double bound = 0;
  /// With `Infeasible`: pairs that cannot be routed among the terminals of all. Empty stands for
  /// all.
  std::vector<int> impossible;
};

}  // namespace wideberth

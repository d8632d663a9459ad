#pragma once

#include <optional>
#include <vector>

#include "engines/portfolio/bottleneck.hpp"
#include "routing/layout.hpp"

namespace wideberth {

/// How many pairs any solution must leave out, by bottlenecks and by the cores that are known.
class LeftOutBound {
 public:
  /// `lone` has each pair's cheapest route alone, or null if it has none.
  LeftOutBound(const RoutingModel& model, const Layout& lone, Subsets& subsets, Run& run);

  /// Goes on for about this much work. `fitting` are pairs that fit together.
  void raise(Work budget, const PairSet& fitting);
  [[nodiscard]] int value() const;

 private:
  void find_exclusions(Work budget);
  void find_bottlenecks(Work budget, const PairSet& fitting);

  const RoutingModel& model_;
  const Layout& lone_;
  Subsets& subsets_;
  Run& run_;
  /// The couples that `find_exclusions` has yet to try.
  std::optional<std::vector<PairSet>> suspects_;
  /// The pairs with a route that are in no bottleneck, and those of them that have yet to seed one.
  PairSet unconfined_;
  PairSet seeds_;
  int at_bottlenecks_ = 0;
  /// What `find_bottlenecks` may still spend.
  Work credit_ = 0;
};

}  // namespace wideberth

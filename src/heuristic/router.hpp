#pragma once

#include <cstdint>
#include <memory>
#include <utility>

#include "heuristic/laid_route.hpp"
#include "heuristic/path_finder.hpp"
#include "interference/routing_model.hpp"
#include "model/deadline.hpp"
#include "model/workers.hpp"

namespace wideberth {

/// Effort, counted in steps of a search and never in seconds, so that a run which ends before its
/// deadline repeats exactly. One step takes about 0.1 microseconds.
using Work = std::int64_t;

/// A model with the threads, the deadline and the scratch space for finding routes in it.
class Router {
 public:
  Router(const RoutingModel& model, Workers& workers, const Deadline& deadline)
      : model_(model), workers_(workers), deadline_(deadline), finders_(workers), sets_(workers) {}

  [[nodiscard]] const RoutingModel& model() const { return model_; }
  [[nodiscard]] Workers& workers() const { return workers_; }
  [[nodiscard]] const Deadline& deadline() const { return deadline_; }

  /// The calling thread's own.
  PathFinder& finder() { return finders_.get(model_); }

  /// Null for an empty walk.
  LaidRoutePtr lay(int pair, Walk walk) {
    if (walk.empty()) return nullptr;
    return std::make_shared<const LaidRoute>(model_, pair, std::move(walk),
                                             sets_.get(model_.element_count()));
  }

 private:
  const RoutingModel& model_;
  Workers& workers_;
  const Deadline& deadline_;
  PerThread<PathFinder> finders_;
  PerThread<ElementSet> sets_;
};

}  // namespace wideberth

#include "engines/flow/standing.hpp"

#include <algorithm>
#include <bit>

#include "engines/flow/ring.hpp"

namespace wideberth::flow {

Standing::Standing(const Trip& trip, const Limits& limits, const std::vector<Route>& start,
                   Watch& watch)
    : trip_(trip),
      limits_(limits),
      watch_(watch),
      scratch_(trip.model().element_count()),
      blockade_(trip, watch) {
  const double total = trip.model().total_cost();
  ceiling_ = std::min(limits.cutoff, total > 0 ? 1.01 * total : 1);
  if (start.empty() || total_cost(start) >= ceiling_) return;
  best_ = start;
  ceiling_ = ceiling_below(total_cost(start), trip.model());
}

bool Standing::offer(const std::vector<Traced>& routes) {
  const bool is_valid = keep_limits(trip_, routes) && !clash_of(routes);
  if (is_valid) adopt(routes);
  return is_valid;
}

// It takes as long as a few rounds, so where the cheapest routes are wanted it waits for a long
// search.
bool Standing::wants_mending(int round) const {
  constexpr Work long_search = 3'000'000;
  const bool is_due = limits_.gap > 0 || watch_.spent() > long_search;
  return best_.empty() && is_due && std::has_single_bit<unsigned>(round);
}

bool Standing::wants_bound(int round) const {
  constexpr int rounds_between = 16;
  return round % rounds_between == 0 && limits_.gap < 1 && (limits_.gap > 0 || !best_.empty());
}

void Standing::mend(std::vector<Traced> routes) {
  if (trip_.has_reversed()) return;
  if (!finder_) finder_.emplace(trip_.model(), &watch_.deadline());
  if (lay_clear(trip_, routes, *finder_, scratch_, watch_) && keep_limits(trip_, routes))
    adopt(std::move(routes));
}

void Standing::adopt(std::vector<Traced> routes) {
  const RoutingModel& model = trip_.model();
  std::vector<Route> found;
  for (const int pair : trip_.pairs()) {
    const auto taken = std::ranges::find(routes, trip_.is_reversed(pair), &Traced::reversed);
    if (model.terminals(pair).source != trip_.site(Trip::source)) std::ranges::reverse(taken->walk);
    found.push_back(model.route(pair, taken->walk));
    routes.erase(taken);
  }
  if (total_cost(found) >= ceiling_) return;
  ceiling_ = ceiling_below(total_cost(found), model);
  best_ = std::move(found);
  report();
}

void Standing::raise(double bound) {
  if (bound <= bound_) return;
  bound_ = bound;
  if (bound < ceiling_) report();
}

void Standing::report() const {
  if (!limits_.report) return;
  const std::optional<double> cost =
      best_.empty() ? std::nullopt : std::optional(total_cost(best_));
  limits_.report({cost, std::min(bound_, cost.value_or(infinity)), static_cast<int>(best_.size())});
}

void Standing::note_pinches(const std::vector<RowPtr>& rows) {
  constexpr std::size_t most_kept = 2000;
  if (best_.empty() && pinches_.size() < most_kept)
    pinches_.insert(pinches_.end(), rows.begin(), rows.end());
}

void Standing::try_ring(const std::vector<RowPtr>& rows) {
  if (!best_.empty() || rows.empty()) return;
  std::vector<Pinch> ring = ring_of(trip_, rows, blockade_);
  if (ring.empty()) return;
  if (ring.size() < trip_.pairs().size() || is_too_narrow(trip_, edges_of(ring), watch_))
    refute(std::move(ring));
}

void Standing::refute(std::vector<Pinch> ring) {
  ring_ = std::move(ring);
  bound_ = infinity;
}

bool Standing::is_over() const {
  if (watch_.spent() >= limits_.budget || bound_ >= ceiling_) return true;
  return !best_.empty() && total_cost(best_) - bound_ <= limits_.gap * total_cost(best_);
}

Outcome Standing::outcome() {
  const bool is_proved = bound_ >= ceiling_;
  if (!best_.empty()) {
    const bool takes_any = trip_.model().problem().problem().objective == Objective::Any;
    return {is_proved || takes_any ? Status::Optimal : Status::Feasible, best_,
            is_proved ? total_cost(best_) : bound_};
  }
  if (!is_proved) return {Status::Unknown, {}, bound_};
  Outcome outcome{Status::Infeasible, {}, 0, trip_.pairs()};
  if (limits_.cutoff < infinity) return outcome;
  try {
    outcome.ring = ring_.empty() ? ring_of(trip_, pinches_, blockade_) : ring_;
    add_closed_exits(trip_, outcome.ring, watch_);
  } catch (const Interrupted&) {
    // The proof stands without its picture.
    outcome.ring.clear();
  }
  return outcome;
}

}  // namespace wideberth::flow

#include "engines/overlap/overlap.hpp"

#include <numeric>

#include "engines/flow/flow.hpp"
#include "engines/indexes.hpp"
#include "engines/overlap/windows.hpp"

namespace wideberth {
namespace overlap {
namespace {

class Pursuer {
 public:
  Pursuer(const CheckedProblem& problem, const Request& request, Run& run)
      : problem_(problem),
        request_(request),
        run_(run),
        model_(problem),
        watch_(run.deadline),
        contacts_(model_, watch_),
        best_(contacts_, [this] { report(); }),
        order_(problem, std::nullopt) {}

  Outcome solve(bool proves) {
    try {
      if (const int stranded = best_.start(); stranded >= 0)
        return {Status::Infeasible, {}, 0, {stranded}};
      improve();
      if (proves) prove();
    } catch (const Interrupted&) {
      // The routes and the bounds so far stand.
    }
    run_.work += watch_.spent();
    if (best_.walks().empty()) return {};
    Outcome outcome{is_proved() ? Status::Optimal : Status::Feasible, {}, cost_bound()};
    outcome.overlap_bound = weakness_bound().overlap;
    for (const Walk& walk : best_.walks())
      outcome.routes.push_back(model_.route(static_cast<int>(outcome.routes.size()), walk));
    return outcome;
  }

 private:
  [[nodiscard]] bool has_price() const { return problem_.problem().overlap_price.has_value(); }
  [[nodiscard]] Score weakness_bound() const {
    const Score least = windows_ ? windows_->bound() : Score{};
    return whole_ && !has_price() ? order_.max(least, whole_->bound().without_cost()) : least;
  }
  [[nodiscard]] bool is_least_weak() const {
    return !order_.less(weakness_bound(), best_.score().without_cost());
  }
  [[nodiscard]] double cost_bound() const {
    double bound = std::max(best_.lone_cost(), flow_bound_);
    if (has_price()) bound = best_.order().weigh(weakness_bound() + Score{.cost = bound}).cost;
    if (!whole_) return bound;
    const Score least = whole_->bound();
    const bool applies = !order_.less(least.without_cost(), best_.weighed().without_cost());
    return applies ? std::max(bound, least.cost) : bound;
  }
  [[nodiscard]] bool is_within(double gap) const {
    if (has_price() || is_least_weak())
      return cost_bound() >= (1 - gap - 2e-9) * best_.weighed().cost;
    return gap > 0 && weakness_bound().overlap >= (1 - gap) * best_.score().overlap;
  }
  [[nodiscard]] bool is_proved() const { return is_within(0); }
  [[nodiscard]] bool is_over() const {
    return watch_.spent() >= request_.budget || is_within(request_.is_final ? run_.options.gap : 0);
  }

  void report() const {
    if (request_.is_final && run_.options.on_progress)
      run_.report({best_.score().cost, std::min(best_.lone_cost(), best_.score().cost),
                   model_.pair_count()});
  }

  [[nodiscard]] Parts walks_of(const std::vector<Route>& routes) const {
    Parts walks(routes.size());
    for (const Route& route : routes) walks[route.pair] = model_.walk(route);
    return walks;
  }

  void improve() {
    best_.polish(best_.walks());
    if (!request_.start.empty()) best_.polish(walks_of(request_.start));
  }

  void shake(Work budget) {
    const int count = model_.pair_count();
    for (const Work last = watch_.spent() + budget; idle_shakes_ < count && watch_.spent() < last;)
      idle_shakes_ = best_.shake(shaken_++ % count) ? 0 : idle_shakes_ + 1;
  }

  void prove() {
    if (is_over()) return;
    Windows& windows = windows_.emplace(contacts_, best_);
    for (Work turn = 100'000; !is_over(); turn = std::min(2 * turn, Work{1} << 40)) {
      const bool is_stuck = !narrow(windows, turn);
      if (is_over()) return;
      shake(turn);
      if (!whole_) whole_.emplace(windows.whole(), contacts_, best_);
      whole_->advance(is_stuck ? turn : turn / 8);
    }
  }

  /// Works on the windows for a turn. Returns whether another could help.
  bool narrow(Windows& windows, Work turn) {
    for (const Work last = watch_.spent() + 16 * turn; watch_.spent() < last && !is_over();) {
      windows.open_at(best_.walks());
      const bool is_solved = windows.solve(turn);
      const bool is_met = !order_.less(windows.bound(), best_.score().without_cost());
      if (is_solved && is_met) return cheapen(windows, turn);
      if (is_solved && attain(windows, turn)) continue;
      if (!windows.inspire() && !windows.widen(best_.walks())) return !is_solved;
    }
    return true;
  }

  /// Tries for routes that meet the windows' bound, once for each value of it.
  bool attain(const Windows& windows, Work turn) {
    const Score bound = windows.bound();
    if (!order_.less(std::exchange(tried_bound_, bound), bound)) return false;
    const Outcome outcome = solve_allowing(windows, {turn + 100 * Work{model_.element_count()}});
    return !outcome.routes.empty() && best_.offer(walks_of(outcome.routes));
  }

  /// With the bound met, proves the cost. Returns whether another turn could help.
  bool cheapen(Windows& windows, Work turn) {
    if (is_cheapened_) return false;
    const double ceiling = ceiling_below(best_.score().cost, model_);
    const Outcome outcome = solve_allowing(windows, {.budget = 400 * turn, .cutoff = ceiling});
    const bool is_settled =
        outcome.status == Status::Infeasible || outcome.status == Status::Optimal;
    if (!has_price()) {
      flow_bound_ = std::max(
          flow_bound_, outcome.status == Status::Infeasible ? best_.score().cost : outcome.bound);
    }
    if (!outcome.routes.empty() && !best_.offer(walks_of(outcome.routes))) {
      // Patterns of two windows have met.
      windows.open_at(walks_of(outcome.routes));
      windows.solve(turn);
      if (windows.widen(walks_of(outcome.routes))) return true;
    }
    is_cheapened_ = is_settled || !can_flow_;
    return !is_cheapened_;
  }

  /// The strict question with the windows' patterns allowed. So that it bars no routes that score
  /// the same, it also allows whatever adds too little to count.
  Outcome solve_allowing(const Windows& windows, const Request& request) {
    std::optional<Allowance> allowance = windows.allowance();
    Problem stated = problem_.problem();
    const bool shares_nodes = std::exchange(stated.share_nodes, false);
    const CheckedProblem strict =
        (shares_nodes ? CheckedProblem(problem_.network(), stated) : problem_)
            .with_objective(Objective::Shortest);
    FlowSolver flow;
    can_flow_ = allowance && model_.pair_count() > 1 &&
                std::ranges::includes(flow.abilities(), needs_of(strict));
    if (!allowance || !can_flow_) return {};
    const double trifle = order_.tolerance(windows.bound().overlap);
    for (EdgeId edge = 0; edge < problem_.costs().size(); ++edge) {
      if (problem_.measured_length(edge) <= trifle) allowance->add_freely(model_.element_of(edge));
    }
    const double separation = stated.separation.value_or(0) - 2 * trifle;
    const RoutingModel model(
        strict.with_separation(separation > 0 ? std::optional(separation) : std::nullopt),
        &*allowance);
    std::vector<int> pairs(model_.pair_count());
    std::iota(pairs.begin(), pairs.end(), 0);
    const Work before = run_.work;
    Outcome outcome = flow.solve(model, pairs, request, run_);
    if (!outcome.routes.empty() && run_.deadline.expired()) return {};
    watch_.tick(std::exchange(run_.work, before) - before + model_.element_count() / 8);
    return outcome;
  }

  const CheckedProblem& problem_;
  const Request& request_;
  Run& run_;
  RoutingModel model_;
  Watch watch_;
  Contacts contacts_;
  Incumbent best_;
  /// Of overlap and shared nodes, whatever the price.
  Order order_;
  std::optional<Windows> windows_;
  std::optional<Tree> whole_;
  /// On the cost of routes that meet the windows' bound.
  double flow_bound_ = 0;
  Score tried_bound_;
  bool can_flow_ = true;
  bool is_cheapened_ = false;
  int shaken_ = 0;
  int idle_shakes_ = 0;
};

}  // namespace
}  // namespace overlap

Outcome find_least_overlap(const CheckedProblem& problem, const Request& request, Run& run,
                           bool proves) {
  if (!build_indexes(problem, run)) return {};
  return overlap::Pursuer(problem, request, run).solve(proves);
}

}  // namespace wideberth

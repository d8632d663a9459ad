#include "solve/route_all.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "colouring/colouring.hpp"
#include "heuristic/disjoint_paths.hpp"
#include "heuristic/lone_routes.hpp"
#include "heuristic/negotiation.hpp"
#include "solve/decomposition.hpp"
#include "solve/neighbourhoods.hpp"
#include "solve/repair.hpp"

namespace wideberth {
namespace {

constexpr int rounds_between_repairs = 30;
constexpr Work long_search = 300'000;
constexpr Work small_set_up = 1'000'000;

/// Pairs with the same terminals start as one cluster, and each other pair as its own.
std::vector<Cluster> first_clusters(const RoutingModel& model) {
  std::vector<Cluster> clusters;
  std::map<std::pair<NodeId, NodeId>, std::size_t> cluster_of;
  for (int pair = 0; pair < model.pair_count(); ++pair) {
    const auto [source, target] = model.terminals(pair);
    std::size_t cluster = clusters.size();
    if (source != target && !model.interference().relatives(pair).empty()) {
      cluster = cluster_of.try_emplace({source, target}, cluster).first->second;
    }
    if (cluster == clusters.size()) clusters.emplace_back();
    clusters[cluster].pairs.push_back(pair);
  }
  return clusters;
}

/// The heuristic and the exact search take turns, each with more work than the turn before, so
/// there are valid routes early and a proved bound at all times.
class Portfolio {
 public:
  Portfolio(const CheckedProblem& problem, Run& run, const Errand& errand)
      : model_(problem),
        run_(run),
        errand_(errand),
        any_(problem.problem().objective == Objective::Any),
        last_work_(run.work + errand.budget),
        router_(model_, run.workers, run.deadline),
        spaces_(run.workers) {}

  Outcome solve() {
    run_.work += 100 + model_.element_count() / 8;
    if (!start()) return outcome();
    for (Work turn = 50'000; !is_over(); turn = std::min(turn, unlimited_work / 4)) {
      if (is_long()) {
        side_by_side(turn);
        // One may settle the question while the other still has its turn to end.
        turn += turn / 4;
      } else {
        one_after_another(turn);
        turn *= 2;
      }
      report();
    }
    return outcome();
  }

 private:
  /// Routes each cluster alone. Returns whether there is more to do.
  bool start() {
    std::optional<std::vector<Walk>> walks = route_each_alone(router_);
    if (!walks) return false;
    std::vector<Cluster> clusters = first_clusters(model_);
    for (Cluster& cluster : clusters) {
      if (!route_cluster(cluster, *walks)) {
        impossible_ = cluster.pairs;
        return false;
      }
      bound_ += cluster.bound;
    }
    std::optional<Layout> lone = lay_all(router_, *walks);
    if (!lone) return false;
    lone_ = std::move(*lone);
    for (const Walk& walk : *walks) charge(started_, 10 * static_cast<Work>(walk.size()));
    decomposition_.emplace(router_, spaces_, clusters, lone_, any_);
    negotiation_.emplace(router_, lone_, run_.options.seed);
    if (negotiation_->run(0, 0)) {
      adopt(lone_);
      proved_ = true;
    } else if (!errand_.start.empty()) {
      Layout start(lone_.size());
      for (const Route& route : errand_.start) {
        start[route.pair] = router_.lay(route.pair, model_.walk(route));
      }
      adopt(start);
    }
    if (incumbent_) report();
    return true;
  }

  bool route_cluster(Cluster& cluster, std::vector<Walk>& walks) const {
    const int count = static_cast<int>(cluster.pairs.size());
    if (count > 1) {
      std::vector<Walk> paths = cheapest_disjoint_paths(model_, cluster.pairs[0], count).walks;
      if (paths.size() < count) return false;
      for (int i = 0; i < count; ++i) walks[cluster.pairs[i]] = std::move(paths[i]);
    }
    for (const int pair : cluster.pairs) cluster.bound += model_.cost(walks[pair]);
    return !walks[cluster.pairs[0]].empty();
  }

  /// What a method may spend to bring its work up to `due`.
  [[nodiscard]] Work allowance(Work due, Work spent) const {
    return std::min(due - spent, last_work_ - run_.work);
  }
  void charge(Work& account, Work work) {
    account += work;
    run_.work += work;
  }
  /// With few pairs the search is also the best way to routes. With many it only proves bounds.
  [[nodiscard]] bool has_many_pairs() const { return model_.pair_count() > 16; }

  /// Few pairs give the methods that find routes nothing to share out among threads. So once a run
  /// has lasted a while, they take one thread and the search the others.
  [[nodiscard]] bool is_long() const {
    return !has_many_pairs() && !is_heuristic() && searched_ > long_search;
  }

  void side_by_side(Work turn) {
    // Each works on its own copy of what the other changes.
    const Layout ideal = decomposition_->layout();
    std::optional<Occupancy> known = incumbent_;
    const Decomposition::Turn part = part_for(turn, known);
    Work work = 0;
    run_.workers.for_each(2, [&](int task) {
      if (task == 1) {
        work = decomposition_->advance(part);
      } else if (incumbent_) {
        improve(ideal);
      } else {
        find_routes();
      }
    });
    if (known) adopt(known->layout());
    heed_search(work, turn);
  }

  void one_after_another(Work turn) {
    const bool had_routes = incumbent_.has_value();
    if (!had_routes) find_routes();
    if (!had_routes && incumbent_) report();
    if (incumbent_ && !is_over()) improve(decomposition_->layout());
    if (is_over() || (is_heuristic() && incumbent_)) return;
    report();
    heed_search(decomposition_->advance(part_for(turn, incumbent_)), turn);
  }

  void find_routes() {
    negotiate();
    if (wants_colouring() && !is_over()) colour();
  }

  void negotiate() {
    // Routes would spare the colouring, and end a question that asks for any.
    const int head_start = (any_ ? 16 : 4) + (waiting_ ? 30 : 0);
    const Work due =
        has_many_pairs() ? 8 * (searched_ + 10 * started_) : searched_ / 4 + head_start * started_;
    bool agreed = false;
    while (!agreed && allowance(due, negotiated_) > 0 && !run_.deadline.expired()) {
      const Work before = negotiation_->work();
      agreed = negotiation_->run(allowance(due, negotiated_), rounds_between_repairs);
      charge(negotiated_, negotiation_->work() - before);
      if (agreed || !has_many_pairs()) continue;
      charge(negotiated_, repair(*negotiation_, router_, spaces_));
      agreed = negotiation_->run(0, 0);
    }
    if (agreed) adopt(negotiation_->occupancy().layout());
  }

  [[nodiscard]] bool wants_colouring() const {
    return !incumbent_ && !is_heuristic() && errand_.cutoff == infinity;
  }
  [[nodiscard]] Work colouring_set_up() const {
    return 15 * Work{model_.pair_count()} * model_.element_count();
  }
  /// With no routes to bound them, a few programs for this many pairs take longer than a small
  /// colouring.
  [[nodiscard]] bool colouring_comes_first() const {
    return wants_colouring() && !colouring_ && model_.pair_count() >= 4 && !has_many_pairs() &&
           colouring_set_up() < small_set_up;
  }

  /// It takes a while to set up, so it joins in only once routes prove hard to find.
  void colour() {
    const Work set_up = colouring_set_up();
    if (!colouring_) {
      if (searched_ < set_up && !waiting_) return;
      colouring_ = Colouring::make(router_, lone_);
      if (*colouring_) run_.work += set_up;
    }
    if (!*colouring_) return;
    Colouring& colouring = **colouring_;
    const Work due = (waiting_ ? 4 * set_up : 0) + (is_long() ? 4 : 6) * searched_;
    charge(coloured_, colouring.run(allowance(due, coloured_)));
    if (colouring.is_refuted()) impossible_.emplace();
    if (!colouring.solution().empty()) adopt(colouring.solution());
  }

  void improve(const Layout& ideal) {
    if (run_.options.engine == Engine::Search) return;
    if (!neighbourhoods_)
      neighbourhoods_.emplace(router_, spaces_, *incumbent_, lone_, run_.options.seed);
    Work due = has_many_pairs() ? searched_ + 20 * started_ : searched_ / 5 + 1;
    if (is_heuristic() || exhausted_) due = 2 * improved_ + started_;
    charge(improved_, neighbourhoods_->improve(allowance(due, improved_), ideal));
  }

  /// The heuristic searches only to untangle a few pairs at a time, until it has routes.
  Decomposition::Turn part_for(Work turn, std::optional<Occupancy>& known) {
    largest_ = has_many_pairs() ? largest_ + 1 + largest_ / 4 : model_.pair_count();
    if (is_heuristic()) largest_ = std::min(largest_, Neighbourhoods::largest);
    return {allowance(turn, 0), largest_, errand_.cutoff, known ? &*known : nullptr,
            colouring_comes_first() ? Program::Postpone : Program::Solve};
  }

  void heed_search(Work work, Work turn) {
    charge(searched_, std::max(work, std::min(turn / 8, searched_)));
    bound_ = std::max(bound_, decomposition_->bound());
    waiting_ = decomposition_->is_waiting();
    exhausted_ = decomposition_->is_exhausted();
    if (!impossible_) impossible_ = decomposition_->impossible();
    if (impossible_) return;
    if (decomposition_->is_valid()) adopt(decomposition_->layout());
    proved_ = decomposition_->is_optimal();
  }

  void adopt(const Layout& layout) {
    if (!incumbent_) {
      incumbent_.emplace(model_, layout);
    } else if (cost_of(layout) < cost()) {
      incumbent_->try_set(layout);
    }
  }

  [[nodiscard]] bool is_heuristic() const { return run_.options.engine == Engine::Heuristic; }
  [[nodiscard]] double cost() const {
    return incumbent_ ? cost_of(incumbent_->layout()) : infinity;
  }
  [[nodiscard]] bool is_optimal() const {
    return incumbent_ && (proved_ || any_ || bound_ >= ceiling_below(cost(), model_));
  }
  [[nodiscard]] bool is_refuted() const {
    return impossible_ || bound_ >= errand_.cutoff || (is_optimal() && cost() >= errand_.cutoff);
  }

  [[nodiscard]] bool is_over() const {
    if (is_optimal() || is_refuted() || run_.work >= last_work_) return true;
    if (errand_.is_final && incumbent_ && cost() - bound_ <= run_.options.gap * cost()) return true;
    const bool can_improve = neighbourhoods_ ? !neighbourhoods_->is_exhausted()
                                             : !incumbent_ || run_.options.engine != Engine::Search;
    const bool can_prove = !is_heuristic() && !exhausted_;
    return (!can_improve && !can_prove) || run_.deadline.expired();
  }

  void report() const {
    if (!errand_.is_final) return;
    run_.report({incumbent_ ? std::optional(cost()) : std::nullopt, bound_,
                 incumbent_ ? model_.pair_count() : 0});
  }

  [[nodiscard]] Outcome outcome() const {
    if (is_refuted()) return {Status::Infeasible, {}, 0, impossible_.value_or(std::vector<int>())};
    if (!incumbent_) return {Status::Unknown, {}, bound_};
    return {is_optimal() ? Status::Optimal : Status::Feasible,
            routes_of(model_, incumbent_->layout()), bound_};
  }

  const RoutingModel model_;
  Run& run_;
  const Errand& errand_;
  bool any_;
  Work last_work_;
  Router router_;
  SearchSpaces spaces_;

  Layout lone_;
  /// Holds null where it does not apply.
  std::optional<std::unique_ptr<Colouring>> colouring_;
  std::optional<Negotiation> negotiation_;
  std::optional<Occupancy> incumbent_;
  std::optional<Neighbourhoods> neighbourhoods_;
  std::optional<Decomposition> decomposition_;
  /// The work of each method so far.
  Work started_ = 0;
  Work negotiated_ = 0;
  Work coloured_ = 0;
  Work improved_ = 0;
  Work searched_ = 0;
  int largest_ = 2;
  double bound_ = 0;
  bool proved_ = false;
  /// As the last search left them.
  bool waiting_ = false;
  bool exhausted_ = false;
  std::optional<std::vector<int>> impossible_;
};

}  // namespace

Outcome route_all(const CheckedProblem& problem, Run& run, const Errand& errand) {
  return Portfolio(problem, run, errand).solve();
}

}  // namespace wideberth

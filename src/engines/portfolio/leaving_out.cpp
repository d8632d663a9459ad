#include "engines/portfolio/leaving_out.hpp"

#include <algorithm>
#include <list>
#include <numeric>
#include <utility>

#include "engines/heuristic/packing.hpp"
#include "engines/heuristic/shoving.hpp"
#include "engines/portfolio/best_subset.hpp"
#include "engines/portfolio/left_out_bound.hpp"
#include "routing/clusters.hpp"
#include "routing/collisions.hpp"
#include "routing/lone_routes.hpp"

namespace wideberth {
namespace {

/// Packing and the exact search take turns. As when all pairs are routed, the search takes clusters
/// of pairs alone and merges those whose best routes collide.
class MostPairs {
 public:
  MostPairs(Router& router, Layout lone, Run& run, Solver& solver)
      : router_(router),
        model_(router.model()),
        run_(run),
        lone_(std::move(lone)),
        packing_(router, lone_, run.options.seed),
        subsets_(model_.problem(), run, solver),
        left_out_(model_, lone_, subsets_, run_),
        ideal_(lone_),
        cluster_of_(lone_.size()) {
    for (const LaidRoutePtr& route : lone_) lone_costs_.push_back(route ? route->cost() : infinity);
    std::iota(cluster_of_.begin(), cluster_of_.end(), 0);
    // Which of its routes is the main one depends on which are left out.
    for (const int main : model_.problem().mains()) {
      for (int pair = main; pair < lone_.size(); ++pair) {
        if (model_.terminals(pair) == model_.terminals(main)) cluster_of_[pair] = main;
      }
    }
  }

  Outcome pack(Work budget) {
    run_.work += packing_.improve(budget);
    return {Status::Feasible, routes_of(model_, packing_.best())};
  }

  Outcome solve(bool exact) {
    int idle_turns = 0;
    for (Work turn = 500; !is_good_enough(); turn = std::min(4 * turn, unlimited_work >> 24)) {
      const Layout before = packing_.best();
      const Work budget = turn * model_.pair_count();
      const bool packs_first = is_far_from_proof();
      const bool shoves = has_many_pairs() && shove(packs_first ? 2 * budget : budget / 4);
      run_.work += packing_.improve(packs_first && !shoves ? budget : budget / 4);
      if (!exact || has_many_pairs()) polish(packs_first && shoves ? budget / 4 : budget);
      if (exact && has_many_pairs()) left_out_.raise(budget / 4, routed_pairs(packing_.best()));
      const Work searching = packs_first ? budget / 8 : budget;
      if (exact && search(has_many_pairs() ? searching : 1000 * budget))
        return {Status::Optimal, routes_of(model_, ideal_)};
      idle_turns = before == packing_.best() ? idle_turns + 1 : 0;
      if (!exact && idle_turns > 3) break;
    }
    const bool all_alone = routed_count(packing_.best()) == routed_count(lone_) &&
                           cost_of(packing_.best()) <= cost_of(lone_);
    return {.status = all_alone ? Status::Optimal : Status::Feasible,
            .routes = routes_of(model_, packing_.best()),
            .bound = bound(),
            .least_left_out = least_left_out()};
  }

 private:
  /// With no more, the exact search is the quickest way to good routes as well.
  [[nodiscard]] bool has_many_pairs() const { return model_.pair_count() > 12; }

  /// For as many pairs as are routed.
  [[nodiscard]] double bound() const {
    std::vector<double> costs = lone_costs_;
    std::ranges::sort(costs);
    return std::accumulate(costs.begin(), costs.begin() + routed_count(packing_.best()), 0.0);
  }

  /// By the clusters, each alone, or else by cores and bottlenecks.
  [[nodiscard]] int least_left_out() const {
    int by_clusters = model_.pair_count() - routed_count(ideal_);
    for (const BestSubset& cluster : open_) {
      by_clusters += cluster.least_dropped();
      for (const int pair : cluster.pairs()) by_clusters -= ideal_[pair] ? 0 : 1;
    }
    return std::max({left_out_before_merging_, by_clusters, left_out_.value()});
  }

  /// The choices to try grow exponentially with the drops that are not yet explained.
  [[nodiscard]] bool is_far_from_proof() const {
    constexpr int most_unexplained = 4;
    return has_many_pairs() && model_.pair_count() - routed_count(packing_.best()) >
                                   least_left_out() + most_unexplained;
  }

  /// Returns whether it applies, and there is a pair to gain.
  bool shove(Work budget) {
    const auto may_gain = [&] {
      return routed_count(packing_.best()) + least_left_out() < model_.pair_count();
    };
    if (!may_gain() || !Shoving::applies(model_)) return false;
    if (!shoving_) shoving_.emplace(router_, lone_, run_.options.seed);
    constexpr Work slice = 500'000;
    for (const Work last_work = run_.work + budget;
         run_.work < last_work && may_gain() && !run_.deadline.expired();) {
      run_.work += 1 + shoving_->run(std::min(slice, last_work - run_.work));
      if (routed_count(shoving_->layout()) <= routed_count(packing_.best())) continue;
      packing_.offer(shoving_->layout());
      packing_.tighten();
    }
    return true;
  }

  [[nodiscard]] bool is_good_enough() const {
    const double cost = cost_of(packing_.best());
    const int routed = routed_count(packing_.best());
    run_.report({cost, bound(), routed});
    return run_.deadline.expired() ||
           (routed == routed_count(lone_) && cost - bound() <= run_.options.gap * cost);
  }

  /// Negotiation fits all pairs where packing leaves some out, and neighbourhoods make routes
  /// cheaper.
  void polish(Work budget) {
    const auto offer = [&](const Outcome& outcome) { packing_.offer(router_.lay(outcome.routes)); };
    const PairSet all = routed_pairs(lone_);
    if (subsets_.cores().empty() && routed_count(packing_.best()) < all.size()) {
      offer(subsets_.route(all, Objective::Any, {budget}));
    }
    offer(subsets_.route(routed_pairs(packing_.best()), Objective::Shortest,
                         {.budget = budget, .start = routes_of(model_, packing_.best())}));
  }

  /// Returns whether `ideal_` is valid, and so the best.
  bool search(Work budget) {
    const Work last_work = run_.work + budget;
    while (run_.work < last_work) {
      const bool valid = reopen_colliding();
      if (valid && open_.empty()) return true;
      const std::size_t count = open_.size();
      const Work share = (last_work - run_.work) / static_cast<Work>(count) + 1;
      open_.remove_if([&](BestSubset& cluster) { return advance(cluster, share); });
      if (open_.size() == count) break;
    }
    return false;
  }

  bool advance(BestSubset& cluster, Work budget) {
    Layout packed;
    for (const int pair : cluster.pairs()) packed.push_back(packing_.best()[pair]);
    cluster.offer(routes_of(model_, packed));
    const bool proved = cluster.search(budget);

    Layout improved = packing_.best();
    const Layout best = router_.lay(cluster.best());
    for (const int pair : cluster.pairs()) improved[pair] = ideal_[pair] = best[pair];
    if (packs_better(improved, packing_.best()) && collisions(model_, improved).empty()) {
      packing_.offer(improved);
    }
    run_.work += 20 * static_cast<Work>(improved.size());
    return proved;
  }

  /// Returns whether nothing collides.
  bool reopen_colliding() {
    std::vector<int> settled = cluster_of_;
    for (const BestSubset& cluster : open_) {
      for (const int pair : cluster.pairs()) settled[pair] = -1;
    }
    const std::vector<std::pair<int, int>> colliding = collisions(model_, ideal_);
    const std::vector<PairSet> merged = merge_colliding(settled, colliding);
    if (!merged.empty()) left_out_before_merging_ = least_left_out();
    for (const PairSet& pairs : merged) {
      for (const int pair : pairs) cluster_of_[pair] = pairs[0];
      open_.emplace_back(pairs, subsets_, lone_costs_, run_);
    }
    return colliding.empty();
  }

  Router& router_;
  const RoutingModel& model_;
  Run& run_;
  Layout lone_;
  std::vector<double> lone_costs_;
  Packing packing_;
  std::optional<Shoving> shoving_;
  Subsets subsets_;
  LeftOutBound left_out_;
  /// The best routes of each cluster alone.
  Layout ideal_;
  std::vector<int> cluster_of_;
  std::list<BestSubset> open_;

  int left_out_before_merging_ = 0;
};

}  // namespace

Outcome leave_out_fewest(const CheckedProblem& problem, const Request& request, Run& run,
                         Solver& solver, bool proves) {
  const RoutingModel model(problem);
  Router router(model, run.workers, run.deadline);
  const std::optional<std::vector<Walk>> walks = route_each_alone(router);
  std::optional<Layout> lone = walks ? lay_all(router, *walks) : std::nullopt;
  if (!lone) return {};
  MostPairs most(router, std::move(*lone), run, solver);
  return request.budget < unlimited_work ? most.pack(request.budget) : most.solve(proves);
}

}  // namespace wideberth

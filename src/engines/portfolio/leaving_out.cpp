#include "engines/portfolio/leaving_out.hpp"

#include <algorithm>
#include <list>
#include <numeric>
#include <set>
#include <utility>

#include "engines/heuristic/packing.hpp"
#include "engines/portfolio/best_subset.hpp"
#include "routing/clusters.hpp"
#include "routing/collisions.hpp"
#include "routing/lone_routes.hpp"

namespace wideberth {
namespace {

PairSet routed_pairs(const Layout& layout) {
  PairSet pairs;
  for (const LaidRoutePtr& route : layout) {
    if (route) pairs.push_back(route->pair());
  }
  return pairs;
}

/// Couples of pairs in which the lone route of each passes a terminal of the other.
std::vector<PairSet> passing_terminals(const RoutingModel& model, const Layout& lone) {
  const auto passes = [&](int pair, int other) {
    const Walk& walk = lone[other]->walk();
    return std::ranges::any_of(lone[pair]->shadow(), [&](Element element) {
      return element == walk.front() || element == walk.back();
    });
  };
  std::set<PairSet> couples;
  for (const auto& [pair, other] : collisions(model, lone)) {
    if (passes(pair, other) && passes(other, pair))
      couples.insert({std::min(pair, other), std::max(pair, other)});
  }
  return {couples.begin(), couples.end()};
}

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
      run_.work += packing_.improve(packs_first ? budget : budget / 4);
      if (!exact || model_.pair_count() > few_pairs) polish(budget);
      if (exact && model_.pair_count() > few_pairs) find_exclusions(budget / 4);
      const Work searching = packs_first ? budget / 8 : budget;
      if (exact && search(model_.pair_count() > few_pairs ? searching : 1000 * budget))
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
  /// With no more than these, the exact search is the quickest way to good routes as well.
  static constexpr int few_pairs = 12;

  /// For as many pairs as are routed.
  [[nodiscard]] double bound() const {
    std::vector<double> costs = lone_costs_;
    std::ranges::sort(costs);
    return std::accumulate(costs.begin(), costs.begin() + routed_count(packing_.best()), 0.0);
  }

  /// By the clusters, each alone, or else by the cores.
  [[nodiscard]] int least_left_out() const {
    int by_clusters = model_.pair_count() - routed_count(ideal_);
    for (const BestSubset& cluster : open_) {
      by_clusters += cluster.least_dropped();
      for (const int pair : cluster.pairs()) by_clusters -= ideal_[pair] ? 0 : 1;
    }
    std::vector<PairSet> cores = subsets_.cores();
    for (int pair = 0; pair < lone_.size(); ++pair) {
      if (!lone_[pair]) cores.push_back({pair});
    }
    std::ranges::stable_sort(cores, {}, &PairSet::size);
    return std::max({left_out_before_merging_, by_clusters, least_drops(cores)});
  }

  /// The choices to try grow exponentially with the drops that are not yet explained.
  [[nodiscard]] bool is_far_from_proof() const {
    constexpr int most_unexplained = 8;
    return model_.pair_count() > few_pairs && model_.pair_count() - routed_count(packing_.best()) >
                                                  least_left_out() + most_unexplained;
  }

  /// Two pairs that exclude each other are the strongest core, and the quickest to prove.
  void find_exclusions(Work budget) {
    if (!suspects_) suspects_ = passing_terminals(model_, lone_);
    subsets_.note_fitting(routed_pairs(packing_.best()));
    const Work last_work = run_.work + budget;
    for (; !suspects_->empty() && run_.work < last_work; suspects_->pop_back()) {
      run_.work += 10 + static_cast<Work>(subsets_.cores().size() + subsets_.fitting().size());
      subsets_.fit(suspects_->back(), 10'000 + model_.element_count());
    }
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
  Subsets subsets_;
  /// The best routes of each cluster alone.
  Layout ideal_;
  std::vector<int> cluster_of_;
  std::list<BestSubset> open_;
  /// The couples that `find_exclusions` has yet to try.
  std::optional<std::vector<PairSet>> suspects_;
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

#include "solve/most_pairs.hpp"

#include <algorithm>
#include <list>
#include <map>
#include <numeric>
#include <utility>

#include "heuristic/collisions.hpp"
#include "heuristic/lone_routes.hpp"
#include "heuristic/packing.hpp"
#include "model/disjoint_sets.hpp"
#include "solve/best_subset.hpp"

namespace wideberth {
namespace {

PairSet routed_pairs(const Layout& layout) {
  PairSet pairs;
  for (const LaidRoutePtr& route : layout) {
    if (route) pairs.push_back(route->pair());
  }
  return pairs;
}

std::optional<Layout> lay_each_alone(Router& router) {
  const std::optional<std::vector<Walk>> walks = route_each_alone(router);
  return walks ? lay_all(router, *walks) : std::nullopt;
}

/// Packing and the exact search take turns. As when all pairs are routed, the search takes clusters
/// of pairs alone and merges those whose best routes collide.
class MostPairs {
 public:
  MostPairs(Router& router, Layout lone, Run& run)
      : router_(router),
        model_(router.model()),
        run_(run),
        lone_(std::move(lone)),
        packing_(router, lone_, run.options.seed),
        subsets_(model_.problem(), run),
        ideal_(lone_),
        cluster_of_(lone_.size()) {
    for (const LaidRoutePtr& route : lone_) lone_costs_.push_back(route ? route->cost() : infinity);
  }

  Outcome solve() {
    const bool exact = run_.options.engine != Engine::Heuristic;
    int idle_turns = 0;
    for (Work turn = 500; !is_good_enough(); turn = std::min(4 * turn, unlimited_work >> 24)) {
      const Layout before = packing_.best();
      const Work budget = turn * model_.pair_count();
      run_.work += packing_.improve(budget / 4);
      if (!exact || model_.pair_count() > few_pairs) polish(budget);
      if (exact && search(model_.pair_count() > few_pairs ? budget : 1000 * budget))
        return {Status::Optimal, routes_of(model_, ideal_)};
      idle_turns = before == packing_.best() ? idle_turns + 1 : 0;
      if (!exact && idle_turns > 3) break;
    }
    const bool all_alone = routed_count(packing_.best()) == routed_count(lone_) &&
                           cost_of(packing_.best()) <= cost_of(lone_);
    return {all_alone ? Status::Optimal : Status::Feasible, routes_of(model_, packing_.best()),
            bound()};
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

  [[nodiscard]] bool is_good_enough() const {
    const double cost = cost_of(packing_.best());
    const int routed = routed_count(packing_.best());
    run_.report({cost, bound(), routed});
    return run_.deadline.expired() ||
           (routed == routed_count(lone_) && cost - bound() <= run_.options.gap * cost);
  }

  void lay(const std::vector<Route>& routes, Layout& layout) {
    for (const Route& route : routes)
      layout[route.pair] = router_.lay(route.pair, model_.walk(route));
  }

  /// Negotiation fits all pairs where packing leaves some out, and neighbourhoods make routes
  /// cheaper.
  void polish(Work budget) {
    const auto offer = [&](const Outcome& outcome) {
      Layout layout(lone_.size());
      lay(outcome.routes, layout);
      packing_.offer(layout);
    };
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
      const bool valid = merge_colliding();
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
    for (const int pair : cluster.pairs()) ideal_[pair] = nullptr;
    lay(cluster.best(), ideal_);
    for (const int pair : cluster.pairs()) improved[pair] = ideal_[pair];
    if (packs_better(improved, packing_.best()) && collisions(model_, improved).empty()) {
      packing_.offer(improved);
    }
    run_.work += 20 * static_cast<Work>(improved.size());
    return proved;
  }

  /// Returns whether nothing collides.
  bool merge_colliding() {
    std::vector<bool> is_open(lone_.size());
    for (const BestSubset& cluster : open_) {
      for (const int pair : cluster.pairs()) is_open[pair] = true;
    }
    const std::vector<std::pair<int, int>> colliding = collisions(model_, ideal_);
    std::vector<int> merged;
    for (const auto& [one, other] : colliding) {
      if (!is_open[one] && !is_open[other]) merged.push_back(cluster_of_.join(one, other));
    }
    std::map<int, PairSet> members;
    for (const int pair : merged) members[cluster_of_.find(pair)];
    for (const int pair : routed_pairs(lone_)) {
      const auto cluster = members.find(cluster_of_.find(pair));
      if (cluster != members.end()) cluster->second.push_back(pair);
    }
    for (auto& [name, pairs] : members)
      open_.emplace_back(std::move(pairs), subsets_, lone_costs_, run_);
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
  DisjointSets cluster_of_;
  std::list<BestSubset> open_;
};

}  // namespace

Outcome route_most_pairs(const CheckedProblem& problem, Run& run) {
  const RoutingModel model(problem);
  Router router(model, run.workers, run.deadline);
  std::optional<Layout> lone = lay_each_alone(router);
  return lone ? MostPairs(router, std::move(*lone), run).solve() : Outcome();
}

std::vector<int> fitting_pairs(const CheckedProblem& problem, Run& run, Work budget) {
  const RoutingModel model(problem.with_objective(Objective::MostPairs));
  Router router(model, run.workers, run.deadline);
  const std::optional<Layout> lone = lay_each_alone(router);
  if (!lone) return {};
  Packing packing(router, *lone, run.options.seed);
  run.work += packing.improve(budget);
  return routed_pairs(packing.best());
}

}  // namespace wideberth

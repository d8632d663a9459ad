#include "engines/portfolio/methods.hpp"

#include <map>

#include "engines/flow/flow.hpp"
#include "engines/portfolio/repair.hpp"
#include "routing/disjoint_paths.hpp"
#include "routing/lone_routes.hpp"

namespace wideberth {
namespace {

/// Pairs with the same terminals start as one cluster, and each other pair as its own.
std::vector<Cluster> first_clusters(const RoutingModel& model) {
  std::vector<Cluster> clusters;
  std::map<std::pair<NodeId, NodeId>, std::size_t> cluster_of;
  for (int pair = 0; pair < model.pair_count(); ++pair) {
    const auto [source, target] = model.terminals(pair);
    std::size_t cluster = clusters.size();
    if (source != target && !model.is_main(pair) && !model.interference().relatives(pair).empty()) {
      cluster = cluster_of.try_emplace({source, target}, cluster).first->second;
    }
    if (cluster == clusters.size()) clusters.emplace_back();
    clusters[cluster].pairs.push_back(pair);
  }
  return clusters;
}

bool route_cluster(const RoutingModel& model, Cluster& cluster, std::vector<Walk>& walks) {
  const int count = static_cast<int>(cluster.pairs.size());
  const int first = cluster.pairs[0];
  cluster.bound = count * model.cost(walks[first]);
  if (count == 1 || walks[first].empty()) return !walks[first].empty();
  Watch watch;
  std::vector<Walk> paths = cheapest_disjoint_paths(model, first, count, watch).walks;
  if (paths.size() < count) return false;
  double cost = 0;
  for (const Walk& path : paths) cost += model.cost(path);
  cluster.bound = std::max(cluster.bound, cost);
  // Otherwise the lone routes stay, and collide.
  if (std::ranges::all_of(paths,
                          [&](const Walk& path) { return model.is_within_limit(first, path); })) {
    for (int i = 0; i < count; ++i) walks[cluster.pairs[i]] = std::move(paths[i]);
  }
  return true;
}

/// Gives a cluster of several pairs the flow's bound, and its routes if they are proved the best
/// for that cluster alone. Returns whether it may have any.
bool separate(const RoutingModel& model, Cluster& cluster, std::vector<Walk>& walks,
              FlowSolver& flow, Run& run) {
  // As the only cluster, it comes here because the flow has given up.
  if (cluster.pairs.size() == 1 || cluster.pairs.size() == model.pair_count()) return true;
  Abilities needs = needs_of(model.problem().with_pairs({model.terminals(cluster.pairs[0])}));
  needs.erase(Ability::MainFirst);  // a main route is in no such cluster
  if (!std::ranges::includes(flow.abilities(), needs)) return true;
  const Outcome outcome =
      flow.solve(model, cluster.pairs, {2'000'000 + 200 * Work{model.element_count()}}, run);
  cluster.bound = std::max(cluster.bound, outcome.bound);
  if (outcome.status != Status::Optimal) return outcome.status != Status::Infeasible;
  for (const Route& route : outcome.routes) walks[route.pair] = model.walk(route);
  if (model.problem().problem().objective != Objective::Any)
    cluster.bound = total_cost(outcome.routes);
  return true;
}

}  // namespace

std::optional<Work> Methods::start(Run* for_flow) {
  std::optional<std::vector<Walk>> walks = route_each_alone(router_);
  if (!walks) return std::nullopt;
  std::vector<Cluster> clusters = first_clusters(router_.model());
  FlowSolver flow(false);
  for (Cluster& cluster : clusters) {
    if (!route_cluster(router_.model(), cluster, *walks) ||
        (for_flow != nullptr && !separate(router_.model(), cluster, *walks, flow, *for_flow))) {
      best_.impossible = cluster.pairs;
      return std::nullopt;
    }
    best_.bound += cluster.bound;
  }
  std::optional<Layout> lone = lay_all(router_, *walks);
  if (!lone) return std::nullopt;
  lone_ = std::move(*lone);
  decomposition_.emplace(router_, spaces_, clusters, lone_, best_.takes_any());
  negotiation_.emplace(router_, lone_, seed_);
  best_.proved = negotiation_->run(0, 0);
  if (best_.proved) best_.adopt(lone_);
  Work work = 0;
  for (const Walk& walk : *walks) work += 10 * static_cast<Work>(walk.size());
  return work;
}

Work Methods::negotiate(Work budget, bool repairs) {
  constexpr int rounds_between_repairs = 30;
  Work work = 0;
  while (!best_.routes && work < budget && !router_.deadline().expired()) {
    const Work before = negotiation_->work();
    bool agreed = negotiation_->run(budget - work, rounds_between_repairs);
    work += negotiation_->work() - before;
    if (!agreed && repairs) {
      work += repair(*negotiation_, router_, spaces_);
      agreed = negotiation_->run(0, 0);
    }
    if (agreed) best_.adopt(negotiation_->occupancy().layout());
  }
  return work;
}

Work Methods::realise(const Layout& sketch, Work budget) {
  constexpr int most_rounds = 40;
  Negotiation negotiation(router_, sketch, seed_);
  if (!negotiation.run(budget, most_rounds)) return negotiation.work();
  Occupancy routes = negotiation.occupancy();
  Work work = negotiation.work();
  // Its routes are a little too long, and would lose to ones that have been improved.
  work += Neighbourhoods(router_, spaces_, routes, lone_, seed_).improve(budget - work, sketch);
  best_.adopt(routes.layout());
  return work;
}

Work Methods::shove(Work budget) {
  if (best_.routes || budget <= 0 || !Shoving::applies(router_.model())) return 0;
  if (!shoving_) shoving_.emplace(router_, lone_, seed_);
  const Work work = shoving_->run(budget);
  if (routed_count(shoving_->layout()) == lone_.size()) best_.adopt(shoving_->layout());
  return work;
}

bool Methods::set_up_colouring() {
  colouring_ = Colouring::make(router_, lone_);
  return colouring_ != nullptr;
}

Work Methods::colour(Work budget) {
  if (!colouring_) return 0;
  const Work work = colouring_->run(budget);
  if (colouring_->is_refuted()) best_.impossible.emplace();
  if (!colouring_->solution().empty()) best_.adopt(colouring_->solution());

  return work;
}

bool Methods::set_up_filling() {
  filling_ = Filling::make(router_, lone_);
  return filling_ != nullptr;
}

Work Methods::fill(Work budget) {
  if (!filling_) return 0;
  const Work work = filling_->run(budget);
  if (!filling_->solution().empty()) best_.adopt(filling_->solution());
  if (filling_->is_over()) filling_.reset();
  return work;
}

Work Methods::improve(Work budget, const Layout& ideal) {
  colouring_.reset();
  filling_.reset();
  if (!neighbourhoods_) neighbourhoods_.emplace(router_, spaces_, *best_.routes, lone_, seed_);
  return neighbourhoods_->improve(budget, ideal);
}

void Methods::heed_search() {
  best_.bound = std::max(best_.bound, search().bound());
  if (!best_.impossible) best_.impossible = search().impossible();
  if (best_.impossible) return;
  if (search().is_valid()) best_.adopt(search().layout());
  best_.proved = search().is_optimal();
}

}  // namespace wideberth

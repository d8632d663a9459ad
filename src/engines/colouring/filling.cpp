#include "engines/colouring/filling.hpp"

#include <algorithm>
#include <bit>

#include "routing/collisions.hpp"

namespace wideberth {
namespace {

constexpr int most_elements = 100'000;
/// The clauses at a node grow with the cube of its edges.
constexpr std::size_t most_links = 8;
/// On filled grids, routes are up to 6 times as long as they would be alone.
constexpr int longest_stretch = 10;

int digit_count(const RoutingModel& model) {
  return static_cast<int>(std::bit_width(static_cast<unsigned>(model.pair_count() - 1)));
}

bool need_only_be_disjoint(const RoutingModel& model) {
  const CheckedProblem& checked = model.problem();
  const Problem& problem = checked.problem();
  return !checked.separates() && !checked.has_shared_terminals() && !model.has_limits() &&
         !problem.share_nodes && problem.edge_groups.empty() && problem.node_groups.empty() &&
         problem.risk_zones.empty() &&
         std::ranges::none_of(checked.network().edges(), &Edge::one_way);
}

bool might_fill(const RoutingModel& model, const Layout& lone) {
  for (NodeId node = 0; node < model.node_count(); ++node) {
    if (model.links(node).size() > most_links) return false;
  }
  std::size_t nodes = 0;
  for (const LaidRoutePtr& route : lone) nodes += route->walk().size() / 2 + 1;
  return longest_stretch * nodes >= model.node_count();
}

}  // namespace

Work Filling::set_up(const RoutingModel& model) {
  return 15 * Work{digit_count(model) + 2} * model.element_count();
}

std::unique_ptr<Filling> Filling::make(Router& router, const Layout& lone) {
  const RoutingModel& model = router.model();
  if (model.element_count() > most_elements || !need_only_be_disjoint(model) ||
      !might_fill(model, lone)) {
    return nullptr;
  }
  auto filling = std::make_unique<Filling>(router);
  filling->add_edges();
  for (NodeId node = 0; node < model.node_count(); ++node) {
    filling->pass_once(node);
    filling->forbid_detours_from(node);
  }
  for (int digit = 0; digit < digit_count(model); ++digit) {
    if (router.deadline().expired()) return nullptr;
    filling->carry_digit(digit);
  }
  return filling;
}

void Filling::add_edges() {
  owner_.assign(model_.node_count(), -1);
  for (int pair = 0; pair < model_.pair_count(); ++pair)
    owner_[model_.terminals(pair).source] = owner_[model_.terminals(pair).target] = pair;
  const std::vector<Edge>& edges = model_.problem().network().edges();
  for (EdgeId id = 0; id < edges.size(); ++id) {
    const Edge& edge = edges[id];
    // Away from the terminals, what is open to one pair is open to all.
    const int pair = std::max({owner_[edge.source], owner_[edge.target], 0});
    const auto [source, target] = model_.terminals(pair);
    const bool is_of_no_use = edge.source == edge.target || !model_.is_open(pair, id) ||
                              (source == target && owner_[edge.source] + owner_[edge.target] > -2);
    taken_.push_back(is_of_no_use ? SatSolver::never : solver_.new_variable());
  }
}

void Filling::pass_once(NodeId node) {
  std::vector<int> ways;
  for (const Link& link : model_.links(node)) {
    if (taken_[link.edge] != SatSolver::never) ways.push_back(taken_[link.edge]);
  }
  const bool is_end = owner_[node] >= 0;
  if (is_end && !ways.empty()) solver_.add_clause(ways);
  for (std::size_t i = 0; i < ways.size(); ++i) {
    if (!is_end) {
      // Two are taken if any one can be left aside. A dead end stays empty.
      std::vector<int> others = ways;
      others[i] = ways.size() == 1 ? -ways[i] : SatSolver::never;
      solver_.add_clause(others);
    }
    for (std::size_t j = 0; j < i; ++j) {
      if (is_end) solver_.add_clause({-ways[i], -ways[j]});
      for (std::size_t k = 0; k < j && !is_end; ++k)
        solver_.add_clause({-ways[i], -ways[j], -ways[k]});
    }
  }
}

/// Ways of two or three edges to a neighbour.
void Filling::forbid_detours_from(NodeId node) {
  const auto is_beside = [&](NodeId end) {
    return end > node && std::ranges::any_of(model_.links(node), [&](const Link& link) {
             return link.other == end && taken_[link.edge] != SatSolver::never;
           });
  };
  for (const Link& first : model_.links(node)) {
    for (const Link& second : model_.links(first.other)) {
      if (second.other == node) continue;
      if (is_beside(second.other)) solver_.add_clause({-taken_[first.edge], -taken_[second.edge]});
      for (const Link& third : model_.links(second.other)) {
        if (third.other == first.other || !is_beside(third.other)) continue;
        solver_.add_clause({-taken_[first.edge], -taken_[second.edge], -taken_[third.edge]});
      }
    }
  }
}

void Filling::carry_digit(int digit) {
  std::vector<int> is_set;
  is_set.reserve(owner_.size());
  for (const int owner : owner_) {
    const int known =
        owner >= 0 && (owner >> digit & 1) != 0 ? SatSolver::always : SatSolver::never;
    is_set.push_back(owner < 0 ? solver_.new_variable() : known);
  }
  const std::vector<Edge>& edges = model_.problem().network().edges();
  for (EdgeId id = 0; id < edges.size(); ++id) {
    const int one = is_set[edges[id].source];
    const int other = is_set[edges[id].target];
    solver_.add_clause({-taken_[id], one, -other});
    solver_.add_clause({-taken_[id], -one, other});
  }
}

void Filling::read_routes() {
  const Interference& interference = model_.interference();
  const auto toll = [&](Element element) {
    return !interference.is_edge(element) || solver_.holds(taken_[interference.edge_of(element)])
               ? 0
               : infinity;
  };
  Layout layout;
  for (int pair = 0; pair < model_.pair_count(); ++pair) {
    if (!layout.emplace_back(router_.lay(pair, router_.finder().find(pair, toll)))) return;
  }
  if (collisions(model_, layout).empty()) solution_ = std::move(layout);
}

Work Filling::run(Work budget) {
  if (over_ || budget <= 0) return 0;
  const Work per_conflict = 100 + set_up(model_) / 1500;
  const auto [fits, work] = solver_.solve(budget, per_conflict, router_.deadline());
  over_ = fits.has_value() || solver_.is_out_of_time(router_.deadline());
  if (fits == true) read_routes();
  return work + per_conflict;
}

}  // namespace wideberth

#include "engines/search/open_graph.hpp"

#include <algorithm>

namespace wideberth {

OpenGraph::OpenGraph(const Subproblem& problem, int place, EdgeWinds& edge_winds)
    : problem_(problem),
      place_(place),
      terminals_(problem.model.terminals(problem.pairs[place])),
      edge_winds_(edge_winds),
      source_(site_of(terminals_.source)),
      target_(site_of(terminals_.target)) {}

bool OpenGraph::terminals_are_open() const {
  return !problem_.closed(place_, terminals_.source) && !problem_.closed(place_, terminals_.target);
}

OpenGraph::Site OpenGraph::site_of(NodeId node) {
  if (const auto known = site_of_.find(node); known != site_of_.end()) return known->second;
  const Site first = site_count();
  const auto add = [&](NodeId next) {
    if (!site_of_.try_emplace(next, site_count()).second) return;
    sites_.push_back({next, false, problem_.model.least_cost(terminals_.source, next),
                      problem_.model.least_cost(next, terminals_.target)});
  };
  add(node);
  for (Site site = first; site < site_count() && site_count() % page_size != 0; ++site) {
    for (const Link& link : problem_.model.links(sites_[site].node)) {
      if (site_count() % page_size != 0) add(link.other);
    }
  }
  return first;
}

void OpenGraph::unfold(Site site) {
  const RoutingModel& model = problem_.model;
  const NodeId node = sites_[site].node;
  const auto leads = [&](NodeId from, NodeId to) {
    return from != terminals_.target && to != terminals_.source;
  };
  Way* const ways = std::pmr::polymorphic_allocator<Way>(&ways_).allocate(model.links(node).size());
  std::size_t count = 0;
  for (const Link& link : model.links(node)) {
    const Element edge = model.element_of(link.edge);
    if (problem_.closed(place_, edge) || problem_.closed(place_, link.other)) continue;
    std::construct_at(ways + count++,
                      Way{site_of(link.other), edge, link.outwards && leads(node, link.other),
                          link.inwards && leads(link.other, node), model.cost(link.edge),
                          edge_winds_.bits(link.edge)});
  }
  sites_[site].ways = {ways, count};
  sites_[site].unfolded = true;
}

Bits OpenGraph::spokes_at(Site site) {
  if (site >= spokes_.size()) spokes_.resize(site_count());
  if (const std::optional<Bits> known = spokes_[site]) return *known;
  Bits spokes = 0;
  for (const Way& way : ways(site))
    spokes |= edge_winds_.winds(problem_.model.interference().edge_of(way.edge)).spokes;
  return spokes_[site].emplace(spokes);
}

bool OpenGraph::flips(Knot knot, Site site, const Way& way, Bits crossed) {
  const EdgeId edge = problem_.model.interference().edge_of(way.edge);
  const Winds& winds = edge_winds_.winds(edge);
  if (problem_.model.problem().network().edges()[edge].source != node(site)) crossed ^= winds.bits;
  return knot.is_odd_in(winds) != (has(winds.bits, knot.other) && has(crossed, knot.pivot));
}

Column OpenGraph::column_of(Walk walk) {
  Column column{.place = place_, .cost = problem_.model.cost(walk)};
  for (int i = 1; i < walk.size(); i += 2) {
    const EdgeId edge = problem_.model.interference().edge_of(walk[i]);
    const Winds& winds = edge_winds_.winds(edge);
    if (winds.bits != 0) column.flips.emplace_back(i, winds.bits);
    column.winds.append(winds,
                        problem_.model.problem().network().edges()[edge].source == walk[i - 1]);
  }
  column.walk = std::move(walk);
  return column;
}

}  // namespace wideberth

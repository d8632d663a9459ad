#include "engines/colouring/colouring.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "core/disjoint_sets.hpp"
#include "routing/collisions.hpp"

namespace wideberth {
namespace {

constexpr std::int64_t most_variables = 400'000;
constexpr std::int64_t most_clauses = 4'000'000;

/// The shadow of a node, in which a node stands for its edges wherever they are all shaded.
std::vector<Element> short_shadow(const RoutingModel& model, NodeId node, const Waiver& waiver,
                                  ElementSet& shadow) {
  const Interference& interference = model.interference();
  shadow.clear();
  interference.add_shadow({&node, 1}, waiver, shadow);
  const auto is_shaded = [&](const Link& link) {
    return shadow.contains(model.element_of(link.edge));
  };
  // A route of one node has no edge, so it may stand where no other route can pass.
  const auto is_whole = [&](NodeId end) {
    return std::ranges::all_of(model.links(end), is_shaded) &&
           std::ranges::count(model.problem().pairs(), Pair{end, end}) == 0;
  };
  std::vector<Element> elements;
  for (const Element element : shadow.members()) {
    const std::size_t before = elements.size();
    if (interference.is_edge(element)) {
      const Edge& edge = model.problem().network().edges()[interference.edge_of(element)];
      for (const NodeId end : {edge.source, edge.target}) {
        if (is_whole(end)) elements.push_back(end);
      }
    }
    if (elements.size() == before) elements.push_back(element);
  }
  std::ranges::sort(elements);
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
  return elements;
}

}  // namespace

std::unique_ptr<Colouring> Colouring::make(Router& router, const Layout& paths, Hints hints) {
  const RoutingModel& model = router.model();
  if (std::int64_t{model.pair_count()} * model.element_count() > most_variables ||
      model.problem().problem().share_nodes) {
    return nullptr;
  }
  const std::optional<Faces> faces = find_faces(model);
  if (!faces) return nullptr;
  auto colouring = std::make_unique<Colouring>(router);
  for (const LaidRoutePtr& path : paths) {
    if (colouring->is_out_of_time()) return nullptr;
    colouring->add_colours(*faces, *path);
    colouring->heed_one_way_edges(path->pair());
  }
  if (!colouring->keep_apart_at_nodes()) return nullptr;
  const auto is_barrier = [&](const Overpass& overpass) {
    return model.interference().edges_conflict(overpass.edges[0], overpass.edges[1]);
  };
  hints.crossings = hints.crossings && std::ranges::all_of(faces->overpasses, is_barrier);
  for (int one = 0; hints.crossings && one < paths.size(); ++one) {
    for (int other = 0; other < one; ++other) {
      colouring->forbid_odd_crossing(*faces, *paths[one], *paths[other]);
    }
  }
  if (!hints.straits || colouring->is_out_of_time()) return colouring;
  for (const Strait& strait : find_straits(model, *faces, paths))
    colouring->limit_crossings(strait);
  return colouring;
}

void Colouring::add_colours(const Faces& faces, const LaidRoute& path) {
  const std::vector<Edge>& edges = model_.problem().network().edges();
  std::vector<bool> open(edges.size());
  for (EdgeId edge = 0; edge < edges.size(); ++edge) open[edge] = model_.is_open(path.pair(), edge);
  // Faces have one colour if no open edge parts them.
  DisjointSets regions(faces.count);
  for (const auto& [edge, beside] : faces.spans) {
    if (!open[edge]) regions.join(beside[0], beside[1]);
  }
  std::vector<int> borders(faces.count);
  for (const auto& [edge, beside] : faces.spans) {
    for (const int face : beside) borders[regions.find(face)] += open[edge] ? 1 : 0;
  }
  // Swapping the colours changes nothing, so one region is white. With the longest border it
  // anchors the most reasoning, which makes proofs several times shorter.
  std::vector<int> colours(faces.count);
  colours[std::ranges::max_element(borders) - borders.begin()] = SatSolver::never;
  const auto made = [&](int& literal) {
    return literal != 0 ? literal : literal = solver_.new_variable();
  };

  std::vector<int>& passes = passes_.emplace_back(model_.element_count());
  std::vector<bool> on_path(model_.element_count());
  for (const Element element : path.walk()) on_path[element] = true;
  passes[path.walk().front()] = passes[path.walk().back()] = SatSolver::always;
  for (const auto& [edge, beside] : faces.spans) {
    if (!open[edge]) continue;
    const Element element = model_.element_of(edge);
    const int left = made(colours[regions.find(beside[0])]);
    const int right = made(colours[regions.find(beside[1])]) * (on_path[element] ? -1 : 1);
    // Mostly it does no harm to claim an edge in vain. But a route must not turn at an overpass.
    const bool is_exact =
        faces.first_span[edge + 1] - faces.first_span[edge] > 1 || edges[edge].one_way;
    if (left == right && !is_exact) continue;
    const int used = made(passes[element]);
    solver_.add_clause({left, -right, used});
    solver_.add_clause({-left, right, used});
    if (is_exact) {
      solver_.add_clause({left, right, -used});
      solver_.add_clause({-left, -right, -used});
    }
    solver_.add_clause({-used, made(passes[edges[edge].source])});
    solver_.add_clause({-used, made(passes[edges[edge].target])});
  }
  std::ranges::replace(passes, 0, SatSolver::never);
  for (int face = 0; face < faces.count; ++face) colours[face] = made(colours[regions.find(face)]);
  colours_.push_back(std::move(colours));
}

/// Colours know no direction. This is all that one node can tell; `lead_on` sees to the rest.
void Colouring::heed_one_way_edges(int pair) {
  const auto [source, target] = model_.terminals(pair);
  std::vector<int> entering;
  std::vector<int> leaving;
  for (NodeId node = 0; node < model_.node_count(); ++node) {
    entering.clear();
    leaving.clear();
    for (const Link& link : model_.links(node)) {
      if (link.outwards != link.inwards)
        (link.outwards ? leaving : entering).push_back(passes_[pair][model_.element_of(link.edge)]);
    }
    solver_.add_at_most(node == source ? 0 : 1, entering);
    solver_.add_at_most(node == target ? 0 : 1, leaving);
  }
}

/// Moving a route over a terminal of another adds or removes one crossing, so the colours at the
/// four terminals must make up for how the fixed paths cross. The local clauses imply this, but to
/// learn it from them takes longer than all the rest.
void Colouring::forbid_odd_crossing(const Faces& faces, const LaidRoute& one,
                                    const LaidRoute& other) {
  std::vector<int> literals;
  for (const auto& [mover, still] : {std::pair{&one, &other}, std::pair{&other, &one}}) {
    const Walk& walk = still->walk();
    if (walk.size() == 1) return;
    for (const NodeId terminal : {walk.front(), walk.back()}) {
      if (!model_.closed(mover->pair(), terminal)) return;
      literals.push_back(colours_[mover->pair()][faces.at_node[terminal]]);
    }
  }
  const bool odd = cross_oddly(model_, faces, one.walk(), other.walk());
  for (unsigned black = 0; black < 16; ++black) {
    if ((std::popcount(black) % 2 == 1) == odd) continue;
    const auto differs = [&](int i) { return (black >> i & 1) != 0 ? -literals[i] : literals[i]; };
    solver_.add_clause({differs(0), differs(1), differs(2), differs(3)});
  }
}

/// A route whose colours differ at the ends of a strait takes one of its cliques. To count them
/// from the local clauses is the pigeonhole problem, at which clause learning is slow.
void Colouring::limit_crossings(const Strait& strait) {
  std::vector<int> crossing;
  for (int pair = 0; pair < model_.pair_count(); ++pair) {
    const int first = colours_[pair][strait.from];
    const int last = colours_[pair][strait.to] * ((strait.crossed >> pair & 1) != 0 ? -1 : 1);
    const int crosses = crossing.emplace_back(solver_.new_variable());
    solver_.add_clause({first, -last, crosses});
    solver_.add_clause({-first, last, crosses});
  }
  solver_.add_at_most(strait.width, crossing);
}

/// Straight edges that do not cross are closest at a node of one, so this is nearly every rule. The
/// rest are added when routes break them.
bool Colouring::keep_apart_at_nodes() {
  const Interference& interference = model_.interference();
  std::map<int, std::map<std::vector<NodeId>, std::vector<int>>> others_by_waiver;
  for (int pair = 0; pair < model_.pair_count(); ++pair) {
    for (int other = 0; other < model_.pair_count(); ++other) {
      if (other != pair)
        others_by_waiver[pair][interference.waiver(pair, other).terminals].push_back(other);
    }
  }
  std::int64_t clauses = 0;
  ElementSet scratch(model_.element_count());
  std::vector<Element> shadow;
  for (NodeId node = 0; node < model_.node_count(); ++node) {
    const Waiver* cast_under = nullptr;
    for (const auto& [pair, by_waiver] : others_by_waiver) {
      for (const auto& [terminals, others] : by_waiver) {
        if (const Waiver* waiver = &interference.waiver(pair, others[0]); waiver != cast_under) {
          cast_under = waiver;
          shadow = short_shadow(model_, node, *waiver, scratch);
        }
        const int is_near = solver_.new_variable();
        for (const Element element : shadow) solver_.add_clause({-passes_[pair][element], is_near});
        for (const int other : others) solver_.add_clause({-is_near, -passes_[other][node]});
        clauses += static_cast<std::int64_t>(shadow.size() + others.size());
      }
    }
    if (clauses > most_clauses || is_out_of_time()) return false;
  }
  return true;
}

void Colouring::keep_apart(const LaidRoute& one, const LaidRoute& other) {
  const Waiver& waiver = model_.interference().waiver(one.pair(), other.pair());
  ElementSet shadow(model_.element_count());
  for (const Element element : one.walk()) {
    shadow.clear();
    model_.interference().add_shadow({&element, 1}, waiver, shadow);
    if (std::ranges::none_of(other.walk(), [&](Element e) { return shadow.contains(e); })) continue;
    for (const Element near : shadow.members()) {
      solver_.add_clause({-passes_[one.pair()][element], -passes_[other.pair()][near]});
    }
  }
}

/// For a pair whose edges hold no route. If they end at one-way edges, its route must leave them
/// before that. Otherwise they are too long, which no short clause can say.
void Colouring::lead_on(int pair) {
  const auto [source, target] = model_.terminals(pair);
  const auto literal = [&](const Link& link) {
    return passes_[pair][model_.element_of(link.edge)];
  };
  ElementSet reached(model_.node_count());
  reached.insert(source);
  for (std::size_t i = 0; i < reached.members().size(); ++i) {
    for (const Link& link : model_.links(reached.members()[i])) {
      if (link.outwards && solver_.holds(literal(link))) reached.insert(link.other);
    }
  }
  is_stuck_ = reached.contains(target);
  if (is_stuck_) return;
  std::vector<int> exits;
  for (const NodeId node : reached.members()) {
    for (const Link& link : model_.links(node)) {
      if (link.outwards && !reached.contains(link.other)) exits.push_back(literal(link));
    }
  }
  solver_.add_clause(exits);
}

void Colouring::read_routes() {
  Layout layout;
  for (int pair = 0; pair < model_.pair_count(); ++pair) {
    const auto toll = [&](Element element) {
      return solver_.holds(passes_[pair][element]) ? 0 : infinity;
    };
    Walk walk = router_.finder().find(pair, toll);
    if (walk.empty()) {
      lead_on(pair);
      return;
    }
    layout.push_back(router_.lay(pair, std::move(walk)));
  }
  const std::vector<std::pair<int, int>> colliding = collisions(model_, layout);
  for (const auto& [one, other] : colliding) keep_apart(*layout[one], *layout[other]);
  if (colliding.empty()) solution_ = std::move(layout);
}

Work Colouring::run(Work budget) {
  const Work size = Work{model_.pair_count()} * model_.element_count();
  const Work per_conflict = 100 + size / 16;
  Work work = 0;
  while (work < budget && !refuted_ && !is_stuck_ && solution_.empty() && !is_out_of_time()) {
    const auto [fits, spent] = solver_.solve(budget - work, per_conflict, router_.deadline());
    work += size + spent;
    if (!fits) break;
    refuted_ = !*fits;
    if (*fits) read_routes();
  }
  return work;
}

}  // namespace wideberth

#include "engines/portfolio/bottleneck.hpp"

#include <algorithm>
#include <utility>

#include "core/disjoint_sets.hpp"

namespace wideberth {
namespace {

/// A maximum flow through the elements that are open to any of some pairs, each of which has an
/// entrance and an exit. Edges are taken both ways.
class SharedFlow {
 public:
  SharedFlow(const RoutingModel& model, const PairSet& pairs, Watch& watch)
      : model_(model),
        watch_(watch),
        open_(model.problem().network().edges().size()),
        is_single_(model.element_count()),
        first_arc_(2 * model.element_count() + 2, -1) {
    const int plenty = static_cast<int>(pairs.size());
    std::vector<int> ends(model.node_count());
    for (const int pair : pairs) {
      ++ends[model.terminals(pair).source];
      ++ends[model.terminals(pair).target];
    }
    for (NodeId node = 0; node < model.node_count(); ++node) {
      is_single_[node] = ends[node] < 2 && !model.problem().problem().share_nodes;
      add(entrance(node), exit(node), is_single_[node] ? 1 : plenty);
    }
    for (EdgeId id = 0; id < open_.size(); ++id) {
      watch.tick(4);
      open_[id] = std::ranges::any_of(pairs, [&](int pair) { return model.is_open(pair, id); });
      if (!open_[id]) continue;
      const Element element = model.element_of(id);
      is_single_[element] = true;
      add(entrance(element), exit(element), 1);
      for (const NodeId end : {edge(id).source, edge(id).target}) {
        add(exit(end), entrance(element), plenty);
        add(exit(element), entrance(end), plenty);
      }
    }
  }

  /// The hops to each node.
  [[nodiscard]] std::vector<int> hops_from(NodeId start) const {
    std::vector<int> hops(model_.node_count(), -1);
    hops[start] = 0;
    std::vector<NodeId> queue{start};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (const Link& link : model_.links(queue[next])) {
        if (!open_[link.edge] || hops[link.other] >= 0) continue;
        hops[link.other] = hops[queue[next]] + 1;
        queue.push_back(link.other);
      }
    }
    return hops;
  }

  void demand(NodeId from, NodeId to) {
    add(source(), entrance(from), 1);
    add(exit(to), source() + 1, 1);
  }

  /// The elements of a least cut, of which each takes one route at most.
  std::vector<Element> cut() {
    while (augment()) continue;
    std::vector<Element> elements;
    for (Element element = 0; element < model_.element_count(); ++element) {
      if (is_single_[element] && came_by_[entrance(element)] >= 0 && came_by_[exit(element)] < 0)
        elements.push_back(element);
    }
    return elements;
  }

  /// Those of the pairs whose every path passes one of the elements, which are sorted.
  [[nodiscard]] PairSet parted_by(const std::vector<Element>& cut, PairSet pairs) const {
    const auto is_cut = [&](Element element) { return std::ranges::binary_search(cut, element); };
    DisjointSets parts(model_.node_count());
    for (EdgeId id = 0; id < open_.size(); ++id) {
      if (open_[id] && !is_cut(model_.element_of(id)) && !is_cut(edge(id).source) &&
          !is_cut(edge(id).target))
        parts.join(edge(id).source, edge(id).target);
    }
    std::erase_if(pairs, [&](int pair) {
      return parts.find(model_.terminals(pair).source) == parts.find(model_.terminals(pair).target);
    });
    return pairs;
  }

 private:
  /// Its reverse has the next or the previous number.
  struct Arc {
    int head;
    int room;
    /// From the same tail, or -1.
    int next;
  };

  static int entrance(Element element) { return 2 * element; }
  static int exit(Element element) { return 2 * element + 1; }
  [[nodiscard]] int source() const { return 2 * model_.element_count(); }
  [[nodiscard]] const Edge& edge(EdgeId id) const { return model_.problem().network().edges()[id]; }

  void add(int tail, int head, int room) {
    const int arc = static_cast<int>(arcs_.size());
    arcs_.push_back({head, room, std::exchange(first_arc_[tail], arc)});
    arcs_.push_back({tail, 0, std::exchange(first_arc_[head], arc + 1)});
  }

  bool augment() {
    const int sink = source() + 1;
    came_by_.assign(first_arc_.size(), -1);
    came_by_[source()] = 0;
    std::vector<int> queue{source()};
    for (std::size_t next = 0; next < queue.size() && came_by_[sink] < 0; ++next) {
      watch_.tick();
      for (int arc = first_arc_[queue[next]]; arc >= 0; arc = arcs_[arc].next) {
        if (arcs_[arc].room == 0 || came_by_[arcs_[arc].head] >= 0) continue;
        came_by_[arcs_[arc].head] = arc;
        queue.push_back(arcs_[arc].head);
      }
    }
    if (came_by_[sink] < 0) return false;
    for (int at = sink; at != source(); at = arcs_[came_by_[at] ^ 1].head) {
      --arcs_[came_by_[at]].room;
      ++arcs_[came_by_[at] ^ 1].room;
    }
    return true;
  }

  const RoutingModel& model_;
  Watch& watch_;
  std::vector<bool> open_;
  /// Whether an element takes one route at most.
  std::vector<bool> is_single_;
  std::vector<Arc> arcs_;
  std::vector<int> first_arc_;
  /// In the last search.
  std::vector<int> came_by_;
};

int count_cliques(const Interference& interference, const std::vector<Element>& elements) {
  std::vector<std::vector<Element>> cliques;
  for (const Element element : elements) {
    const auto clique = std::ranges::find_if(cliques, [&](const std::vector<Element>& members) {
      return std::ranges::all_of(members, [&](Element member) {
        return interference.conflict(element, member, interference.no_waiver());
      });
    });
    (clique == cliques.end() ? cliques.emplace_back() : *clique).push_back(element);
  }
  return static_cast<int>(cliques.size());
}

}  // namespace

Bottleneck find_bottleneck(const RoutingModel& model, const PairSet& pairs, int seed,
                           Watch& watch) {
  SharedFlow flow(model, pairs, watch);
  const std::vector<int> from_source = flow.hops_from(model.terminals(seed).source);
  const std::vector<int> from_target = flow.hops_from(model.terminals(seed).target);
  const auto is_behind = [&](NodeId node) { return from_source[node] < from_target[node]; };
  for (const int pair : pairs) {
    auto [from, to] = model.terminals(pair);
    if (is_behind(to)) std::swap(from, to);
    if (is_behind(from) && !is_behind(to)) flow.demand(from, to);
  }
  const std::vector<Element> cut = flow.cut();
  Bottleneck found{flow.parted_by(cut, pairs), static_cast<int>(cut.size())};
  // Near a common terminal, routes may be close.
  const auto has_relatives = [&](int pair) {
    return !model.interference().relatives(pair).empty();
  };
  if (std::ranges::none_of(found.pairs, has_relatives))
    found.room = count_cliques(model.interference(), cut);
  return found;
}

}  // namespace wideberth

#include "engines/colouring/straits.hpp"

#include <algorithm>

namespace wideberth {
namespace {

/// A face, and the pairs whose paths a curve has crossed an odd number of times on its way there.
struct Arrival {
  int face;
  PairBits crossed;
};

/// A terminal or the outside, as the faces that no other pair's route can part from it.
using Shore = std::vector<int>;

class StraitFinder {
 public:
  StraitFinder(const RoutingModel& model, const Faces& faces, const Layout& paths)
      : model_(model),
        faces_(faces),
        widest_(std::min<int>(model.pair_count() - 2, 5)),
        borders_(faces.count),
        open_to_(faces.first_span.size() - 1),
        used_by_(open_to_.size()),
        seen_(faces.count),
        steps_(faces.count) {
    for (const auto& [edge, beside] : faces.spans) {
      for (const int side : {0, 1}) borders_[beside[side]].push_back({beside[1 - side], edge});
    }
    for (EdgeId edge = 0; edge < open_to_.size(); ++edge) {
      for (int pair = 0; pair < model.pair_count(); ++pair) {
        if (model.is_open(pair, edge)) open_to_[edge] |= PairBits{1} << pair;
      }
    }
    for (const LaidRoutePtr& path : paths) {
      const PairBits owner = PairBits{1} << path->pair();
      const Walk& walk = path->walk();
      if (walk.size() == 1) continue;
      for (std::size_t i = 1; i < walk.size(); i += 2) used_by_[edge_of(walk[i])] |= owner;
      for (const NodeId end : {walk.front(), walk.back()}) add_shore(faces.at_node[end], owner);
    }
    const auto outside = std::ranges::max_element(borders_, {}, &std::vector<Border>::size);
    add_shore(static_cast<int>(outside - borders_.begin()), 0);
  }

  std::vector<Strait> find() {
    std::vector<Strait> straits;
    for (std::size_t from = 1; from < shores_.size(); ++from) {
      const std::vector<Strait> reached = sweep(shores_[from]);
      for (std::size_t to = 0; to < from; ++to) {
        const Strait& best =
            reached[std::ranges::min(shores_[to], {}, [&](int f) { return reached[f].width; })];
        if (best.width > 0 && best.width <= widest_) straits.push_back(best);
      }
    }
    return straits;
  }

 private:
  struct Border {
    int beyond;
    EdgeId edge;
  };
  /// How `spread` came to a face.
  struct Trail {
    int from;
    EdgeId edge;
  };

  [[nodiscard]] EdgeId edge_of(Element element) const {
    return model_.interference().edge_of(element);
  }

  /// Breadth first over the edges that `may_cross(edge, index of the arrival before it)`.
  template <typename Test>
  std::vector<Arrival> spread(int start, Test&& may_cross) {
    std::vector<Arrival> found{{start, 0}};
    trails_.assign(1, {-1, -1});
    seen_.clear();
    seen_.insert(start);
    for (int i = 0; i < found.size(); ++i) {
      const Arrival at = found[i];
      for (const auto [beyond, edge] : borders_[at.face]) {
        if (seen_.contains(beyond) || !may_cross(edge, i)) continue;
        seen_.insert(beyond);
        found.push_back({beyond, at.crossed ^ used_by_[edge]});
        trails_.push_back({i, edge});
      }
    }
    return found;
  }

  void add_shore(int face, PairBits owner) {
    const auto is_private = [&](EdgeId edge, int /*from*/) {
      return (open_to_[edge] & ~owner) == 0;
    };
    Shore& shore = shores_.emplace_back();
    for (const Arrival& at : spread(face, is_private)) shore.push_back(at.face);
  }

  [[nodiscard]] bool two_routes_can_use(EdgeId one, EdgeId other) const {
    return open_to_[one] != 0 && open_to_[other] != 0 &&
           !std::has_single_bit(open_to_[one] | open_to_[other]) &&
           !model_.interference().edges_conflict(one, other);
  }

  /// The faces that one clique parts from this one.
  const std::vector<Arrival>& steps_from(int face) {
    if (!steps_[face].empty()) return steps_[face];
    return steps_[face] = spread(face, [&](EdgeId edge, int from) {
             for (; from > 0; from = trails_[from].from) {
               if (two_routes_can_use(edge, trails_[from].edge)) return false;
             }
             return true;
           });
  }

  /// The narrowest strait from a shore to each face.
  std::vector<Strait> sweep(const Shore& shore) {
    std::vector<Strait> reached(faces_.count, {-1, -1, INT32_MAX, 0});
    for (const int face : shore) reached[face] = {face, face, 0, 0};
    std::vector<int> queue = shore;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const Strait here = reached[queue[i]];
      if (here.width >= widest_) break;
      for (const auto [face, crossed] : steps_from(here.to)) {
        if (reached[face].from >= 0) continue;
        reached[face] = {here.from, face, here.width + 1, here.crossed ^ crossed};
        queue.push_back(face);
      }
    }
    return reached;
  }

  const RoutingModel& model_;
  const Faces& faces_;
  /// In cliques. Wider straits are seldom full, and take many clauses.
  int widest_;
  std::vector<std::vector<Border>> borders_;
  /// For each edge.
  std::vector<PairBits> open_to_;
  std::vector<PairBits> used_by_;
  std::vector<Shore> shores_;
  ElementSet seen_;
  std::vector<Trail> trails_;
  std::vector<std::vector<Arrival>> steps_;
};

}  // namespace

std::vector<Strait> find_straits(const RoutingModel& model, const Faces& faces,
                                 const Layout& paths) {
  if (model.problem().has_shared_terminals() || model.pair_count() > 64) return {};
  return StraitFinder(model, faces, paths).find();
}

}  // namespace wideberth

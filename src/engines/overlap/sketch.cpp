#include "engines/overlap/sketch.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace wideberth::overlap {

Sketch::Sketch(const RoutingModel& model, std::vector<NodeId> kept, const std::vector<int>& block,
               Watch& watch)
    : nodes_(std::move(kept)) {
  const int kept_count = junction_count();
  std::vector<int> junctions(model.node_count(), -1);
  for (int junction = 0; junction < kept_count; ++junction) junctions[nodes_[junction]] = junction;
  const auto junction_of = [&](NodeId start) {
    if (junctions[start] >= 0) return junctions[start];
    junctions[start] = junction_count();
    nodes_.push_back(-1);
    for (std::vector<NodeId> due{start}; !due.empty();) {
      const NodeId node = due.back();
      due.pop_back();
      watch.glance();
      for (const Link& link : model.links(node)) {
        if (junctions[link.other] >= 0 || block[link.edge] < 0) continue;
        junctions[link.other] = junctions[start];
        due.push_back(link.other);
      }
    }
    return junctions[start];
  };
  for (int junction = 0; junction < kept_count; ++junction) {
    watch.glance();
    for (const Link& link : model.links(nodes_[junction])) {
      if (block[link.edge] < 0) continue;
      const int other = junction_of(link.other);
      if (link.outwards) arcs_.push_back({junction, other, link.edge});
      if (link.inwards && other >= kept_count) arcs_.push_back({other, junction, link.edge});
    }
  }
  for (const auto [source, target] : model.problem().pairs())
    ends_.push_back({junction_of(source), junction_of(target)});
  // Only the arcs out of the rest are out of order.
  if (junction_count() > kept_count) std::ranges::stable_sort(arcs_, {}, &Arc::tail);
  first_arc_.resize(nodes_.size() + 1);
  for (const Arc& arc : arcs_) ++first_arc_[arc.tail + 1];
  std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
}

}  // namespace wideberth::overlap

#include "network/adjacency.hpp"

#include <numeric>

#include "core/large_vector.hpp"

namespace wideberth {

Adjacency::Adjacency(int node_count, const std::vector<Edge>& edges, Watch watch)
    : start_(large_vector<std::int32_t>(node_count + 2)) {
  for (const Edge& edge : edges) {
    if (edge.source == edge.target) continue;
    ++start_[edge.source + 2];
    ++start_[edge.target + 2];
  }
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  watch.check();
  links_ = large_vector<Link>(start_.back());
  // Filling a node's links moves its entry from where they start to where the next node's do.
  for (EdgeId id = 0; id < edges.size(); ++id) {
    watch.tick();
    const Edge& edge = edges[id];
    if (edge.source == edge.target) continue;
    links_[start_[edge.source + 1]++] = {edge.target, id, true, !edge.one_way};
    links_[start_[edge.target + 1]++] = {edge.source, id, !edge.one_way, true};
  }
}

}  // namespace wideberth

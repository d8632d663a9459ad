#pragma once

#include <cstdint>
#include <queue>
#include <vector>

#include "engines/search/open_graph.hpp"

namespace wideberth {

/// The cost from the source to each site, for either parity of one bit. It is an A* that goes on
/// whenever it is asked about a site that it has not settled.
class Guide {
 public:
  Guide(OpenGraph& graph, Bits bit);

  /// Infinite if no route through there costs less than `limit`.
  double cost(OpenGraph::Site site, bool odd, double limit) {
    const std::size_t state = 2 * site + (odd ? 1 : 0);
    return state < settled_.size() && settled_[state] >= 0 ? settled_[state] : settle(state, limit);
  }
  [[nodiscard]] int size() const { return static_cast<int>(settled_.size()); }

 private:
  struct Queued {
    double estimate;
    /// The state's name in the network, which breaks ties.
    std::int32_t name;
    std::int32_t state;
    bool operator>(const Queued& other) const {
      return (estimate > other.estimate) | ((estimate == other.estimate) & (name > other.name));
    }
  };

  double settle(std::size_t wanted, double limit);
  void reach(std::size_t state, double cost);

  OpenGraph& graph_;
  Bits bit_;
  std::vector<double> costs_;
  /// The same, rounded down, since covers read many guides at once. Negative until it is final.
  std::vector<float> settled_;
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue_;
};

}  // namespace wideberth

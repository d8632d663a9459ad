#pragma once

#include <map>
#include <memory>
#include <tuple>
#include <vector>

#include "search/cover.hpp"

namespace wideberth {

/// One thread's graphs for one subproblem. A branch changes the bits of two pairs at most, so most
/// covers serve many nodes of the tree. What is cached changes no answer.
class CoverCache {
 public:
  explicit CoverCache(const Subproblem& problem) : problem_(problem), graphs_(problem.size()) {}

  OpenGraph& graph(int place);
  /// Lasts until `trim`.
  Cover& cover(int place, Bits fixed, Bits required);
  /// Forgets the covers that were used longest ago, if they take too much memory.
  void trim();

 private:
  struct Entry {
    std::unique_ptr<Cover> cover;
    std::int64_t last_used = 0;
  };

  const Subproblem& problem_;
  FlatMap<Bits> edge_bits_;
  std::vector<std::unique_ptr<OpenGraph>> graphs_;
  std::map<std::pair<int, Bits>, Guide> guides_;
  std::map<std::tuple<int, Bits, Bits>, Entry> covers_;
  std::int64_t clock_ = 0;
};

}  // namespace wideberth

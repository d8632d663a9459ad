#pragma once

#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "engines/search/cover.hpp"

namespace wideberth {

/// One thread's graphs for one subproblem. A branch changes the bits of two pairs at most, so most
/// covers serve many nodes of the tree. What is cached changes no answer.
class CoverCache {
 public:
  CoverCache(const Subproblem& problem, const Lines& lines)
      : problem_(problem), edge_winds_(lines), graphs_(problem.size()) {}
  ~CoverCache();
  CoverCache(const CoverCache&) = delete;
  CoverCache& operator=(const CoverCache&) = delete;

  /// Whether all caches of the process hold so much that the idle ones should go.
  static bool is_crowded();

  OpenGraph& graph(int place);
  /// Lasts until `trim`.
  Cover& cover(int place, const Course& course);
  /// Forgets the covers that were used longest ago, if this cache or all together are too large.
  void trim();

 private:
  struct Entry {
    std::unique_ptr<Cover> cover;
    std::int64_t last_used = 0;
  };

  /// What the graphs and guides take, in states of a cover.
  [[nodiscard]] std::int64_t base_size() const;
  void declare(std::int64_t states);

  const Subproblem& problem_;
  EdgeWinds edge_winds_;
  std::vector<std::unique_ptr<OpenGraph>> graphs_;
  std::map<std::pair<int, Bits>, Guide> guides_;

  boost::unordered_flat_map<std::pair<int, Course>, Entry> covers_;
  std::int64_t clock_ = 0;
  /// Its part of the process's total.
  std::int64_t declared_ = 0;
};

}  // namespace wideberth

#pragma once

#include <cstdint>
#include <deque>
#include <unordered_map>
#include <utility>
#include <vector>

#include "engines/search/known_walks.hpp"

namespace wideberth {

/// What one node has found that is of use to others.
struct Lessons {
  /// Each under the tariff of a precedent, or under none.
  std::vector<std::pair<PrecedentPtr, Sighting>> sightings;
  PrecedentPtr precedent;
  /// Whether its program showed that the routes have no room.
  bool overloaded = false;
};

/// What all threads know of one subproblem. It changes only between batches of nodes, so that the
/// number of threads changes nothing.
class Experience {
 public:
  explicit Experience(int pair_count);

  void learn(Lessons lessons);

  /// Under its tariff, or with null under none.
  [[nodiscard]] const KnownWalks& walks(const Precedent* precedent) const;

  /// Whether programs have found no room often enough to try for that first. So it is at the start.
  [[nodiscard]] bool expects_overload() const;

  /// Of all that were ever learnt.
  [[nodiscard]] std::int64_t precedent_count() const { return precedent_count_; }
  /// Up to so many of those that the node has not seen, the likeliest to raise its bound first.
  [[nodiscard]] std::vector<PrecedentPtr> precedents_for(const TreeNode& node,
                                                         std::size_t most) const;

 private:
  const KnownWalks no_walks_;
  std::unordered_map<const Precedent*, KnownWalks> walks_;

  /// The latest ones.
  std::deque<PrecedentPtr> precedents_;
  std::int64_t precedent_count_ = 0;
  std::int64_t overload_count_ = 0;
};

}  // namespace wideberth

#include "engines/search/cover_cache.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

namespace wideberth {
namespace {

// In states, of about 30 bytes each.
constexpr std::int64_t small_cache = 1'500'000;
constexpr std::int64_t large_cache = 6'000'000;

/// Over all threads and searches, whose number must not multiply the memory.
std::atomic<std::int64_t>& states_in_process() {
  static std::atomic<std::int64_t> states = 0;
  return states;
}

}  // namespace

CoverCache::~CoverCache() { declare(0); }

bool CoverCache::is_crowded() { return states_in_process() > large_cache; }

void CoverCache::declare(std::int64_t states) {
  if (states != declared_) states_in_process() += states - std::exchange(declared_, states);
}

OpenGraph& CoverCache::graph(int place) {
  if (!graphs_[place]) graphs_[place] = std::make_unique<OpenGraph>(problem_, place, edge_winds_);
  return *graphs_[place];
}

Cover& CoverCache::cover(int place, const Course& course) {
  Entry& entry = covers_[{place, course}];
  entry.last_used = clock_;
  if (entry.cover) return *entry.cover;
  std::vector<Guide*> guides;
  for (Bits left = course.fixed(); left != 0; left &= left - 1) {
    const Bits lowest = left & -left;
    guides.push_back(&guides_.try_emplace({place, lowest}, graph(place), lowest).first->second);
  }
  entry.cover = std::make_unique<Cover>(graph(place), course, std::move(guides));
  return *entry.cover;
}

std::int64_t CoverCache::base_size() const {
  std::int64_t states = 0;
  for (const auto& graph : graphs_) states += graph ? 10 * std::int64_t{graph->site_count()} : 0;
  for (const auto& [key, guide] : guides_) states += guide.size() / 2;
  return states;
}

void CoverCache::trim() {
  if (++clock_ % 32 != 0) return;
  std::vector<std::pair<std::int64_t, int>> uses;
  std::int64_t states = 0;
  for (const auto& [key, entry] : covers_) {
    states += uses.emplace_back(entry.last_used, entry.cover->size() + 50).second;
  }
  const std::int64_t base = base_size();
  declare(base + states);
  // Small networks get a smaller cache: theirs are quick to rebuild.
  std::int64_t most_states =
      std::clamp(std::int64_t{2000} * problem_.model.node_count(), small_cache, large_cache);
  if (states_in_process() > 2 * large_cache) {
    most_states = std::clamp(states - 1, small_cache, most_states);
  }
  if (states <= most_states) return;
  std::ranges::sort(uses);
  std::int64_t stale = 0;
  for (std::size_t i = 0; states > most_states / 2; ++i) {
    stale = uses[i].first;
    states -= uses[i].second;
  }
  declare(base + states);
  boost::unordered::erase_if(covers_,
                             [&](const auto& item) { return item.second.last_used <= stale; });
}

}  // namespace wideberth

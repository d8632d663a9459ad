#include "search/cover_cache.hpp"

#include <algorithm>

namespace wideberth {

OpenGraph& CoverCache::graph(int place) {
  if (!graphs_[place]) graphs_[place] = std::make_unique<OpenGraph>(problem_, place, edge_bits_);
  return *graphs_[place];
}

Cover& CoverCache::cover(int place, Bits fixed, Bits required) {
  Entry& entry = covers_[{place, fixed, required}];
  entry.last_used = clock_;
  if (entry.cover) return *entry.cover;
  std::vector<Guide*> guides;
  for (Bits left = fixed; left != 0; left &= left - 1) {
    const Bits lowest = left & -left;
    guides.push_back(&guides_.try_emplace({place, lowest}, graph(place), lowest).first->second);
  }
  entry.cover = std::make_unique<Cover>(graph(place), fixed, required, std::move(guides));
  return *entry.cover;
}

void CoverCache::trim() {
  if (++clock_ % 32 != 0) return;
  // A state takes about 150 bytes. Small networks get a smaller cache: theirs are quick to rebuild.
  const std::int64_t most_states = std::clamp<std::int64_t>(
      std::int64_t{1000} * problem_.model.node_count(), 300'000, 3'000'000);
  std::vector<std::pair<std::int64_t, int>> uses;
  std::int64_t states = 0;
  for (const auto& [key, entry] : covers_) {
    states += uses.emplace_back(entry.last_used, entry.cover->size() + 50).second;
  }
  if (states <= most_states) return;
  std::ranges::sort(uses);
  std::int64_t stale = 0;
  for (std::size_t i = 0; states > most_states / 2; ++i) {
    stale = uses[i].first;
    states -= uses[i].second;
  }
  std::erase_if(covers_, [&](const auto& item) { return item.second.last_used <= stale; });
}

}  // namespace wideberth

#include "engines/heuristic/negotiation.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/large_vector.hpp"
#include "routing/collisions.hpp"

namespace wideberth {
namespace {

// In typical edges for each element passed. Higher tolls settle no sooner, and make searches roam.
constexpr double first_pressure = 0.5;
constexpr double greatest_pressure = 1;
constexpr float history_step = 0.3F;

constexpr double search_haste = 1.3;
/// In rounds.
constexpr int patience = 60;

/// An order in which each batch takes one pair from each of `width` stretches of the list. On a
/// network sorted in space, its routes then lie far apart, and near those of the batch before,
/// whose surroundings are still in the cache.
std::vector<int> dealt(const std::vector<int>& pairs, std::size_t width, std::mt19937_64& random) {
  std::vector<std::vector<int>> stretches(width);
  for (std::size_t i = 0; i < pairs.size(); ++i)
    stretches[i * width / pairs.size()].push_back(pairs[i]);
  for (std::vector<int>& stretch : stretches) {
    if (width == 1)
      shuffle(stretch, random);
    else if (random() % 2 == 0)
      std::ranges::reverse(stretch);
  }
  std::vector<int> order;
  order.reserve(pairs.size());
  for (std::size_t turn = 0; order.size() < pairs.size(); ++turn) {
    for (const std::vector<int>& stretch : stretches) {
      if (turn < stretch.size()) order.push_back(stretch[turn]);
    }
  }
  return order;
}

}  // namespace

double typical_edge_cost(const Layout& layout) {
  std::size_t edges = 0;
  for (const LaidRoutePtr& route : layout) edges += route ? route->walk().size() / 2 : 0;
  const double cost = cost_of(layout);
  return cost > 0 ? cost / static_cast<double>(edges) : 1;
}

void shuffle(std::vector<int>& values, std::mt19937_64& random) {
  for (std::size_t i = values.size(); i > 1; --i) std::swap(values[i - 1], values[random() % i]);
}

Negotiation::Negotiation(Router& router, const Layout& start, std::uint64_t seed)
    : router_(router),
      start_(start),
      occupancy_(router.model(), start),
      history_(large_vector<float>(router.model().element_count())),
      grudges_(start.size()),
      was_contested_(start.size(), true),
      shaded_(router.model().element_count()),
      random_(seed),
      unit_(typical_edge_cost(start)),
      pressure_(first_pressure),
      next_fresh_start_(patience) {}

bool Negotiation::run(Work budget, int rounds) {
  const Work end = work_ + budget;
  for (;; ++rounds_) {
    std::vector<int> pairs = note_conflicts();
    if (pairs.empty()) return true;
    if (work_ >= end || --rounds < 0) return false;
    if (rounds_ >= next_fresh_start_) start_afresh(pairs);
    // Routes in one batch do not see each other move, so a batch is a small share of all.
    const std::size_t batch = std::clamp<std::size_t>(pairs.size() / 32, 1, 64);
    pairs = dealt(pairs, batch, random_);
    for (std::size_t done = 0; done < pairs.size(); done += batch) {
      if (router_.deadline().expired()) return false;
      reroute(std::span(pairs).subspan(done, std::min(batch, pairs.size() - done)));
    }
    pressure_ = std::min(pressure_ * 1.5, greatest_pressure);
  }
}

bool Negotiation::may_be_contested(int pair) const {
  const LaidRoutePtr& route = occupancy_.layout()[pair];
  const auto is_shaded = [&](Element element) { return shaded_.contains(element); };
  return was_contested_[pair] || !router_.model().interference().relatives(pair).empty() ||
         (route && std::ranges::any_of(route->walk(), is_shaded));
}

std::vector<int> Negotiation::note_conflicts() {
  const int count = static_cast<int>(grudges_.size());
  std::vector<std::vector<Element>> contested(count);
  constexpr int chunk = 512;
  router_.workers().for_each((count + chunk - 1) / chunk, [&](int index) {
    for (int pair = index * chunk; pair < std::min(count, (index + 1) * chunk); ++pair) {
      if (may_be_contested(pair)) contested[pair] = occupancy_.contested(pair);
    }
  });
  shaded_.clear();

  std::vector<int> pairs;
  Layout in_conflict;
  for (int pair = 0; pair < count; ++pair) {
    was_contested_[pair] = !contested[pair].empty();
    if (contested[pair].empty()) continue;
    pairs.push_back(pair);
    in_conflict.push_back(occupancy_.layout()[pair]);
    for (const Element element : contested[pair]) history_[element] += history_step;
  }
  work_ += static_cast<Work>(grudges_.size());
  if (rounds_ == 0) return pairs;
  for (const auto& [pair, other] : collisions(router_.model(), in_conflict)) {
    ++grudges_[pair][other];
  }
  return pairs;
}

/// Conflicts that last this long usually come from an early wrong choice, which the tolls have
/// since set hard. So the pairs in conflict, and all that they have met, go back to their first
/// routes.
void Negotiation::start_afresh(std::vector<int>& pairs) {
  next_fresh_start_ = rounds_ + patience + rounds_ / 8;
  std::ranges::fill(history_, 0);
  std::set<int> involved(pairs.begin(), pairs.end());
  for (const int pair : pairs) {
    for (const auto& [other, rounds] : grudges_[pair]) involved.insert(other);
  }
  pairs.assign(involved.begin(), involved.end());
  for (const int pair : pairs) {
    grudges_[pair].clear();
    move(pair, start_[pair]);
  }
}

void Negotiation::move(int pair, LaidRoutePtr route) {
  shaded_.insert(route->shadow());
  was_contested_[pair] = true;
  occupancy_.set(pair, std::move(route));
}

void Negotiation::reroute(std::span<const int> pairs) {
  Layout routes(pairs.size());
  std::vector<Work> spent(pairs.size());
  router_.workers().for_each(static_cast<int>(pairs.size()), [&](int i) {
    const int pair = pairs[i];
    if (occupancy_.contested(pair).empty()) return;
    Occupancy::View view(occupancy_, pair);
    for (const auto& [other, rounds] : grudges_[pair]) {
      const Waiver& waiver = router_.model().interference().waiver(pair, other);
      view.stress(occupancy_.layout()[other]->shadow(waiver), rounds);
    }
    PathFinder& finder = router_.finder();
    const auto toll = [&](Element element) {
      const double history = history_[element];
      return unit_ * (history + (1 + history) * pressure_ * view.crowd(element));
    };
    Walk walk = finder.find(pair, toll, infinity, search_haste);
    const LaidRoutePtr& old = occupancy_.layout()[pair];
    spent[i] = 2 * finder.work() + 10 * static_cast<Work>(walk.size());
    if (walk != old->walk()) routes[i] = router_.lay(pair, std::move(walk));
  });
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    work_ += spent[i];
    if (routes[i]) move(pairs[i], routes[i]);
  }
}

}  // namespace wideberth

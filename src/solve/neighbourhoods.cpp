#include "solve/neighbourhoods.hpp"

#include <algorithm>
#include <bit>

#include "heuristic/negotiation.hpp"

namespace wideberth {
Neighbourhoods::Neighbourhoods(Router& router, SearchSpaces& spaces, Occupancy& solution,
                               const Layout& lone, std::uint64_t seed)
    : router_(router), spaces_(spaces), solution_(solution), lone_(lone), random_(seed) {}

void Neighbourhoods::start_sweep(const Layout& ideal) {
  const Layout& layout = solution_.layout();
  if (size_ >= std::min<int>(largest, layout.size())) {
    exhausted_ = successes_ == 0;
  } else if (successes_ <= attempts_ / 10) {
    size_ = std::min(largest, size_ + 1 + size_ / 4);
  }
  attempts_ = successes_ = 0;
  for (int pair = 0; pair < layout.size() && !exhausted_; ++pair) {
    const double wished = size_ == 1 ? 0 : ideal[pair]->cost();
    if (layout[pair]->cost() > std::max(wished, lone_[pair]->cost())) seeds_.push_back(pair);
  }
  shuffle(seeds_, random_);
  if (size_ == 1 || seeds_.empty()) return;
  rivals_.assign(layout.size(), {});
  for (const Layout* wanted : {&lone_, &ideal}) {
    for (const auto& [pair, in_its_way] : collisions(router_.model(), *wanted, layout)) {
      rivals_[pair].push_back(in_its_way);
      rivals_[in_its_way].push_back(pair);
    }
  }
}

std::vector<int> Neighbourhoods::grow_from(int seed) {
  std::vector<int> pairs{seed};
  std::vector<int> fringe;
  while (pairs.size() < size_) {
    // A pair is listed once for each rival in the neighbourhood, which keeps it compact.
    fringe.insert(fringe.end(), rivals_[pairs.back()].begin(), rivals_[pairs.back()].end());
    std::erase_if(fringe, [&](int pair) { return std::ranges::find(pairs, pair) != pairs.end(); });
    if (fringe.empty()) break;
    pairs.push_back(fringe[std::min(random_() % fringe.size(), random_() % fringe.size())]);
  }
  std::ranges::sort(pairs);
  return pairs;
}

bool Neighbourhoods::is_new(const std::vector<int>& pairs) {
  std::uint64_t hash = 0;
  for (const int pair : pairs) {
    hash = (hash + pair) * 0x9E3779B97F4A7C15U;
    hash ^= std::bit_cast<std::uint64_t>(solution_.layout()[pair]->cost()) + (hash >> 29);
  }
  return pairs.size() == 1 || tried_.insert(hash).second;
}

void Neighbourhoods::reroute_alone(Attempt& attempt) {
  const int pair = attempt.pairs[0];
  const Occupancy::View view(solution_, pair);
  PathFinder& finder = router_.finder();
  Walk walk = finder.find(
      pair, [&](Element element) { return view.crowd(element) > 0 ? infinity : 0; },
      ceiling_below(solution_.layout()[pair]->cost(), router_.model()));
  attempt.work = 20 + 2 * finder.work();
  if (!walk.empty()) attempt.better = {router_.lay(pair, std::move(walk))};
}

void Neighbourhoods::attempt(Attempt& attempt) {
  const std::vector<int>& pairs = attempt.pairs;
  if (pairs.size() == 1) return reroute_alone(attempt);
  std::vector<Occupancy::View> views;
  double cost = 0;
  for (const int pair : pairs) {
    // Pairs with no relatives all see the same.
    const auto is_related = [&](int one) {
      return !router_.model().interference().relatives(one).empty();
    };
    if (views.empty() || std::ranges::any_of(pairs, is_related))
      views.emplace_back(solution_, pair, pairs);
    cost += solution_.layout()[pair]->cost();
  }
  const auto shut = [&](int place, Element element) {
    return views[views.size() == 1 ? 0 : place].crowd(element) > 0;
  };
  BranchAndPrice search({router_.model(), pairs, shut}, router_, spaces_, 0, false);
  search.lower_cutoff(cost);
  attempt.work =
      500 * static_cast<Work>(pairs.size()) + search.run(30'000 * static_cast<Work>(pairs.size()));
  if (const std::optional<Solution>& best = search.best()) {
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      const LaidRoutePtr& old = solution_.layout()[pairs[i]];
      attempt.better.push_back(
          old->walk() == best->walks[i] ? old : router_.lay(pairs[i], best->walks[i]));
    }
  }
}

void Neighbourhoods::apply(const Attempt& attempt) {
  ++attempts_;
  // An earlier attempt of the same batch may have changed these routes, or their surroundings.
  double gain = 0;
  for (const LaidRoutePtr& route : attempt.better) {
    gain += solution_.layout()[route->pair()]->cost() - route->cost();
  }
  if (gain > 0 && solution_.try_set(attempt.better)) ++successes_;
}

Work Neighbourhoods::improve(Work budget, const Layout& ideal) {
  Work work = 0;
  while (work < budget && !exhausted_ && !router_.deadline().expired()) {
    if (seeds_.empty()) {
      start_sweep(ideal);
      work += 30 * static_cast<Work>(lone_.size());
    }
    const std::size_t width = std::clamp<std::size_t>(lone_.size() / (4 * size_), 1, 128);
    std::vector<Attempt> batch;
    for (; batch.size() < width && !seeds_.empty(); seeds_.pop_back()) {
      std::vector<int> pairs = grow_from(seeds_.back());
      if (is_new(pairs)) batch.push_back({std::move(pairs)});
    }
    router_.workers().for_each(static_cast<int>(batch.size()), [&](int i) { attempt(batch[i]); });
    for (const Attempt& done : batch) {
      work += done.work;
      apply(done);
    }
  }
  return work;
}

}  // namespace wideberth

#include "engines/search/clique_finder.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace wideberth {

double CliqueFinder::weight(Shares shares) const {
  double sum = 0;
  for (; shares != 0; shares &= shares - 1) sum += shares_[std::countr_zero(shares)].weight;
  return sum;
}

bool CliqueFinder::is_measured(Element element) const {
  const Proximity* proximity = problem_.model.interference().proximity();
  return proximity != nullptr && proximity->measures(element);
}

std::vector<const Waiver*> CliqueFinder::waivers_in_use() const {
  std::vector<const Waiver*> waivers;
  for (int first = 0; first < problem_.size(); ++first) {
    for (int second = 0; second < first; ++second) {
      const Waiver* waiver = &problem_.waiver(first, second);
      if (std::ranges::find(waivers, waiver) == waivers.end()) waivers.push_back(waiver);
    }
  }
  // A clique under a wider waiver binds more pairs.
  std::ranges::stable_sort(waivers, std::greater<>(),
                           [](const Waiver* waiver) { return waiver->terminals.size(); });
  return waivers;
}

std::vector<CliquePtr> CliqueFinder::overloaded(std::span<const Share> shares, double capacity,
                                                std::span<const CliquePtr> known) {
  shares_ = shares.first(std::min<std::size_t>(shares.size(), 64));
  shares_at_.clear();
  space_.passed.clear();
  space_.covered.clear();
  for (const CliquePtr& clique : known) space_.covered.insert(clique->members);
  for (std::size_t i = 0; i < shares_.size(); ++i) {
    space_.passed.insert(shares_[i].column->walk);
    for (const Element element : shares_[i].column->walk) shares_at_[element] |= Shares{1} << i;
  }

  std::vector<CliquePtr> found;
  const auto look_at = [&](Element element, const Waiver& waiver) {
    if (space_.covered.contains(element)) return;
    if (CliquePtr clique = overloaded_at(element, waiver, capacity)) {
      space_.covered.insert(clique->members);
      found.push_back(std::move(clique));
    }
  };
  // Measured elements have the larger cliques. The rest matter where distance is waived, or in
  // groups.
  const std::vector<const Waiver*> waivers = waivers_in_use();
  for (const bool measured : {true, false}) {
    if (!found.empty() || (!measured && !known.empty() && problem_.model.problem().separates()))
      break;
    for (const Waiver* waiver : waivers) {
      for (const Element element : space_.passed.members()) {
        if (is_measured(element) == measured) look_at(element, *waiver);
      }
    }
  }
  return found;
}

/// Elements that conflict with this one and with each other, and together carry too much weight.
std::vector<Element> CliqueFinder::heavy_seeds(Element element, const Waiver& waiver,
                                               double capacity) {
  struct Candidate {
    Element element;
    Shares shares;
  };
  std::vector<Candidate> candidates;
  Shares reachable = 0;
  Shares taken = shares_at_.at(element);
  const std::vector<Element>& neighbours = space_.conflicts.neighbours(element, waiver);
  work_ += 1 + static_cast<Work>(neighbours.size() / 32);
  for (const Element other : neighbours) {
    if (!space_.passed.contains(other)) continue;
    const Shares shares = shares_at_.at(other);
    reachable |= shares;
    if ((shares & ~taken) != 0) candidates.push_back({other, shares});
  }
  if (weight(reachable) <= capacity) return {};

  std::vector<Element> seeds{element};
  while (!candidates.empty()) {
    const Candidate best = std::ranges::max(
        candidates, {}, [&](const Candidate& c) { return weight(c.shares & ~taken); });
    seeds.push_back(best.element);
    taken |= best.shares;
    const std::vector<Element>& near = space_.conflicts.neighbours(best.element, waiver);
    std::erase_if(candidates, [&](const Candidate& c) {
      return (c.shares & ~taken) == 0 || !std::ranges::binary_search(near, c.element);
    });
  }
  if (weight(taken) <= capacity) return {};
  return seeds;
}

CliquePtr CliqueFinder::overloaded_at(Element element, const Waiver& waiver, double capacity) {
  std::vector<Element> seeds = heavy_seeds(element, waiver, capacity);
  if (seeds.empty()) return nullptr;
  Shares touching = 0;
  for (const Element seed : seeds) touching |= shares_at_.at(seed);
  std::vector<int> places;
  for (std::size_t i = 0; i < shares_.size(); ++i) {
    if ((touching >> i & 1) != 0) places.push_back(shares_[i].column->place);
  }
  CliquePtr clique = grow(std::move(seeds), waiver, std::move(places));
  for (std::size_t i = 0; i < shares_.size(); ++i) {
    if (!clique->binds(problem_.pairs[shares_[i].column->place])) touching &= ~(Shares{1} << i);
  }
  return weight(touching) > capacity ? clique : nullptr;
}

CliquePtr CliqueFinder::grow(std::vector<Element> seeds, const Waiver& waiver,
                             std::vector<int> first_places) {
  std::vector<int> pairs;
  std::vector<bool> listed(problem_.size());
  for (int place = 0; place < problem_.size(); ++place) first_places.push_back(place);
  for (const int place : first_places) {
    if (!listed[place]) pairs.push_back(problem_.pairs[place]);
    listed[place] = true;
  }
  Clique clique = space_.conflicts.grow(std::move(seeds), waiver, pairs);
  work_ += 5 * static_cast<Work>(clique.members.size());
  const std::size_t lines =
      problem_.pruning.second_visits ? std::min(problem_.size(), most_bits) : 0;
  return std::make_shared<const Patch>(make_patch(problem_.model.interference(), std::move(clique),
                                                  std::span(problem_.pairs).first(lines)));
}

std::optional<Contact> CliqueFinder::contact(std::span<const ColumnPtr> columns) {
  for (const ColumnPtr& first : columns) {
    for (const ColumnPtr& second : columns) {
      if (second->place >= first->place) continue;
      const Waiver& waiver = problem_.waiver(first->place, second->place);
      space_.passed.clear();
      space_.passed.insert(second->walk);
      std::vector<std::vector<Element>> meetings;
      for (const Element element : first->walk) {
        const std::vector<Element>& near = space_.conflicts.neighbours(element, waiver);
        const auto other =
            std::ranges::find_if(near, [&](Element e) { return space_.passed.contains(e); });
        if (other != near.end()) meetings.push_back({element, *other});
      }
      work_ += static_cast<Work>(first->walk.size());
      if (meetings.empty()) continue;
      // Measured elements have the larger cliques.
      const auto is_unmeasured = [&](const auto& meeting) { return !is_measured(meeting[0]); };
      if (!std::ranges::all_of(meetings, is_unmeasured)) std::erase_if(meetings, is_unmeasured);
      return Contact{first->place,
                     grow(meetings[meetings.size() / 2], waiver, {first->place, second->place})};
    }
  }
  return std::nullopt;
}

void CliqueFinder::add_shadow(const Column& column, int place, ElementSet& shadow) {
  const Waiver& waiver = problem_.waiver(column.place, place);
  for (const Element element : column.walk) {
    shadow.insert(space_.conflicts.neighbours(element, waiver));
  }
  work_ += static_cast<Work>(column.walk.size());
}

}  // namespace wideberth

#include "engines/search/experience.hpp"

#include <algorithm>
#include <utility>

namespace wideberth {

Experience::Experience(int pair_count) : no_walks_(pair_count) {
  walks_.emplace(nullptr, no_walks_);
}

void Experience::learn(Lessons lessons) {
  constexpr std::size_t most_precedents = 1000;
  for (auto& [precedent, sighting] : lessons.sightings) {
    if (const auto walks = walks_.find(precedent.get()); walks != walks_.end())
      walks->second.add(std::move(sighting));
  }
  overload_count_ += lessons.overloaded ? 1 : 0;
  if (!lessons.precedent) return;
  walks_.emplace(lessons.precedent.get(), no_walks_);
  precedents_.push_back(std::move(lessons.precedent));
  ++precedent_count_;
  if (precedents_.size() <= most_precedents) return;
  walks_.erase(precedents_.front().get());
  precedents_.pop_front();
}

bool Experience::expects_overload() const { return precedent_count_ <= 16 * overload_count_; }

const KnownWalks& Experience::walks(const Precedent* precedent) const {
  const auto walks = walks_.find(precedent);
  return walks == walks_.end() ? no_walks_ : walks->second;
}

std::vector<PrecedentPtr> Experience::precedents_for(const TreeNode& node, std::size_t most) const {
  // A pair with another cheapest walk may still pass most of the same places.
  constexpr double lost_share = 0.5;
  const int count = static_cast<int>(precedents_.size());
  const int unseen =
      static_cast<int>(std::min<std::int64_t>(precedent_count_ - node.precedents_seen, count));
  std::vector<std::pair<double, int>> ranked;
  for (int i = count - unseen; i < count; ++i) {
    const Precedent& precedent = *precedents_[i];
    double lift = precedent.lift;
    for (const ColumnPtr& column : node.cheapest) {
      if (column->cost != precedent.costs[column->place])
        lift -= lost_share * precedent.margins[column->place];
    }
    if (lift > 0 && precedents_[i] != node.precedent) ranked.emplace_back(lift, i);
  }
  const auto taken = static_cast<std::ptrdiff_t>(std::min(most, ranked.size()));
  std::ranges::partial_sort(ranked, ranked.begin() + taken, std::greater<>());
  std::vector<PrecedentPtr> likeliest;
  for (const auto& [lift, i] : std::span(ranked).first(taken)) likeliest.push_back(precedents_[i]);
  return likeliest;
}

}  // namespace wideberth

#include "engines/portfolio/left_out_bound.hpp"

#include <algorithm>
#include <set>

#include "engines/portfolio/best_subset.hpp"
#include "routing/collisions.hpp"

namespace wideberth {
namespace {

/// Couples of pairs in which the lone route of each passes a terminal of the other.
std::vector<PairSet> passing_terminals(const RoutingModel& model, const Layout& lone) {
  const auto passes = [&](int pair, int other) {
    const Walk& walk = lone[other]->walk();
    return std::ranges::any_of(lone[pair]->shadow(), [&](Element element) {
      return element == walk.front() || element == walk.back();
    });
  };
  std::set<PairSet> couples;
  for (const auto& [pair, other] : collisions(model, lone)) {
    if (passes(pair, other) && passes(other, pair))
      couples.insert({std::min(pair, other), std::max(pair, other)});
  }
  return {couples.begin(), couples.end()};
}

}  // namespace

LeftOutBound::LeftOutBound(const RoutingModel& model, const Layout& lone, Subsets& subsets,
                           Run& run)
    : model_(model),
      lone_(lone),
      subsets_(subsets),
      run_(run),
      unconfined_(routed_pairs(lone)),
      seeds_(unconfined_) {}

void LeftOutBound::raise(Work budget, const PairSet& fitting) {
  subsets_.note_fitting(fitting);
  find_exclusions(budget);
  find_bottlenecks(budget / 2, fitting);
}

int LeftOutBound::value() const {
  std::vector<PairSet> cores = subsets_.cores();
  std::erase_if(cores, [&](const PairSet& core) {
    return std::ranges::any_of(core, [&](int pair) { return !lone_[pair]; });
  });
  std::ranges::stable_sort(cores, {}, &PairSet::size);
  const int by_cores = least_drops(cores);
  std::erase_if(cores,
                [&](const PairSet& core) { return !std::ranges::includes(unconfined_, core); });
  return model_.pair_count() - routed_count(lone_) +
         std::max(by_cores, at_bottlenecks_ + least_drops(cores));
}

/// Two pairs that exclude each other are the strongest core, and the quickest to prove.
void LeftOutBound::find_exclusions(Work budget) {
  if (!suspects_) suspects_ = passing_terminals(model_, lone_);
  const Work last_work = run_.work + budget;
  for (; !suspects_->empty() && run_.work < last_work; suspects_->pop_back()) {
    run_.work += 10 + static_cast<Work>(subsets_.cores().size() + subsets_.fitting().size());
    subsets_.fit(suspects_->back(), 10'000 + model_.element_count());
  }
}

void LeftOutBound::find_bottlenecks(Work budget, const PairSet& fitting) {
  const auto is_in = [](const PairSet& pairs) {
    return [&pairs](int pair) { return std::ranges::binary_search(pairs, pair); };
  };
  std::erase_if(seeds_, is_in(fitting));
  for (credit_ += budget; !seeds_.empty() && credit_ > 10 * Work{model_.element_count()};) {
    Watch watch(run_.deadline);
    Bottleneck found;
    try {
      found = find_bottleneck(model_, unconfined_, seeds_.back(), watch);
    } catch (const Interrupted&) {
      return;
    }
    seeds_.pop_back();
    credit_ -= watch.spent();
    run_.work += watch.spent();
    if (found.left_out() == 0) continue;
    at_bottlenecks_ += found.left_out();
    std::erase_if(unconfined_, is_in(found.pairs));
    std::erase_if(seeds_, is_in(found.pairs));
  }
}

}  // namespace wideberth

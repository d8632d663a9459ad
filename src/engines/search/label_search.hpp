#pragma once

#include <cstdint>
#include <vector>

#include "engines/search/cover.hpp"
#include "engines/search/prices.hpp"
#include "routing/router.hpp"

namespace wideberth {

/// The walk of least value in a cover. A walk's value is its cost plus each toll that it meets,
/// paid once however often it does.
///
/// What a walk has paid for it gets free later, so a dearer start may end cheaper. A label
/// therefore carries its set of tolls, and A beats B at a state only if value(A) + price(B \ A)
/// <= value(B).
///
/// Labels that differ in tolls long passed would then multiply all along the way. So an exact
/// search makes a toll free once a walk is well past it. That can only lower the value, and if
/// the best walk has gone back to such a toll, the search is repeated with a longer memory.
class LabelSearch {
 public:
  struct Query {
    /// Grown to `radius`.
    Cover& cover;
    const Prices& prices;
    /// The pair's number in the model, by which cliques exempt it.
    int pair;
    const ElementSet& blocked;
    Watch& watch;
    /// Walks that cost this much may be ignored, as may those with a value of `threshold`.
    double radius;
    double threshold;
    /// Given if its routes have limits. Labels then also differ in what they have left of them.
    const RoutingModel* limiting = nullptr;
    /// 1, or 0 to look at tolls alone.
    double cost_weight = 1;
  };
  struct Answer {
    /// Empty if none was found below the threshold.
    Walk walk;
    /// Proved: no walk within the radius has a lower value.
    double least = 0;
    /// Of the walk, or else the threshold.
    double value = 0;
  };

  /// Keeps only the cheapest label at each state: fast, and good at finding walks. It proves
  /// nothing unless it meets no price.
  Answer quick(const Query& query);
  /// Keeps every label that is not beaten, while the budget lasts. The memory is a share of the
  /// cheapest walk.
  Answer thorough(const Query& query, double first_memory, Work budget);

  [[nodiscard]] Work work() const { return work_; }

 private:
  /// A set of tolls is a row of `words_` of these.
  using Word = std::uint64_t;
  struct Label {
    double value;
    double cost;
    Cover::StateId state;
    std::int32_t parent;
    Element edge;
    /// The next label at the same state, -1 at the end, or `beaten`.
    std::int32_t next;
    double length = 0;
  };
  static constexpr std::int32_t beaten = -2;
  struct Queued {
    double estimate;
    double tie;
    std::int32_t label;
    /// Reversed, so that the heap's top is the least.
    bool operator<(const Queued& other) const {
      return estimate != other.estimate ? estimate > other.estimate : tie > other.tie;
    }
  };

  Answer search(const Query& query, bool thorough, Work last_work);
  void start(const Query& query);
  bool forget_past(double memory);
  template <typename Visit>
  void for_each_toll(const Cover& cover, const Label& label, Visit&& visit);
  void widen_sets();
  double true_value(const Query& query, int label);
  void offer(const Query& query, bool thorough, Label label);
  [[nodiscard]] static bool leaves_as_much(const Query& query, const Label& one,
                                           const Label& other);
  [[nodiscard]] static bool fits_limit(const Query& query, Label& label, const Label& before);
  [[nodiscard]] bool beats(double value, const Word* set, double other_value,
                           const Word* other_set) const;
  [[nodiscard]] const Word* set_of(int label) const { return &sets_[label * words_]; }
  [[nodiscard]] Walk walk_to(const Cover& cover, int label) const;

  std::vector<Label> labels_;
  std::vector<Word> sets_;
  std::vector<Word> new_set_;
  std::vector<std::int32_t> first_label_;
  std::vector<Queued> queue_;
  Tolls tolls_;
  /// For each toll, the least cost to the target from where the quick search met it.
  std::vector<double> last_met_;
  /// For each `band_` of the cost to the target, the first `free_words_` of the set of tolls that
  /// are free there.
  std::vector<Word> free_;
  double band_ = 0;
  int free_words_ = 0;
  int words_ = 1;
  Work work_ = 0;
};

}  // namespace wideberth

#include "engines/search/label_search.hpp"

#include <algorithm>
#include <bit>

namespace wideberth {

namespace {

constexpr int bands = 256;

}  // namespace

LabelSearch::Answer LabelSearch::quick(const Query& query) {
  tolls_.start(query.prices, query.pair, query.cover.fixed());
  last_met_.clear();
  words_ = 1;
  Answer found = search(query, false, unlimited_work);
  if (tolls_.count() > 0) found.least = 0;
  return found;
}

LabelSearch::Answer LabelSearch::thorough(const Query& query, double first_memory, Work budget) {
  Answer best = quick(query);
  const Work last_work = work_ + budget;
  Query better = query;
  const double cheapest = query.cover.state(query.cover.source()).rest;

  for (double memory = first_memory * cheapest; best.value > best.least * (1 + 1e-13);
       memory *= 4) {
    better.threshold = best.value;
    const bool is_exact = !forget_past(memory > 0 ? memory : infinity);
    Answer found = search(better, true, last_work);
    best.least = std::max(best.least, found.least);
    if (found.walk.empty()) break;
    if (found.value < best.value) best = {std::move(found.walk), best.least, found.value};
    if (is_exact) break;
  }
  return best;
}

/// Returns whether any toll is free anywhere.
bool LabelSearch::forget_past(double memory) {
  const double furthest = std::ranges::max(last_met_);
  free_words_ = memory < furthest ? words_ : 0;
  if (free_words_ == 0) return false;
  band_ = furthest / (bands - 1);
  free_.assign(bands * words_, 0);
  for (int toll = 0; toll < last_met_.size(); ++toll) {
    const double band = (last_met_[toll] - memory) / band_ - 1;
    if (band >= 0) free_[static_cast<int>(band) * words_ + toll / 64] |= Word{1} << toll % 64;
  }
  for (int i = (bands - 1) * words_ - 1; i >= 0; --i) free_[i] |= free_[i + words_];
  return true;
}

void LabelSearch::start(const Query& query) {
  for (const Label& label : labels_) first_label_[label.state] = -1;
  if (first_label_.size() < query.cover.size()) first_label_.resize(query.cover.size(), -1);
  queue_.clear();
  // Label 0 stands before the source.
  labels_.assign(1, {0, 0, query.cover.source(), -1, -1, beaten});
  sets_.assign(words_, 0);
  new_set_.resize(words_);
}

LabelSearch::Answer LabelSearch::search(const Query& query, bool thorough, Work last_work) {
  start(query);
  Cover& cover = query.cover;
  const NodeId source = cover.node(cover.source());
  if (cover.state(cover.source()).rest < query.radius && !query.blocked.contains(source)) {
    offer(query, thorough, {0, 0, cover.source(), 0, source});
  }
  const bool keeps_one = !thorough && query.limiting == nullptr;
  while (!queue_.empty()) {
    std::pop_heap(queue_.begin(), queue_.end());
    const double estimate = queue_.back().estimate;
    const std::int32_t id = queue_.back().label;
    queue_.pop_back();
    const Label label = labels_[id];
    if (label.next == beaten) continue;
    if (label.state == cover.target())
      return {walk_to(cover, id), estimate, thorough ? true_value(query, id) : estimate};
    if (work_ > last_work) return {{}, estimate, query.threshold};
    ++work_;
    query.watch.glance();
    cover.for_each_way(label.state, [&](const OpenGraph::Way& way, Cover::StateId to) {
      const double value = label.value + query.cost_weight * way.cost;
      const std::int32_t rival = first_label_[to];
      if (!way.outwards || (keeps_one && rival >= 0 && labels_[rival].value <= value)) return;
      const Cover::State& next = cover.state(to);
      // The radius is applied to states and not to labels, whose costs dominance ignores.
      if (next.before + next.rest >= query.radius ||
          value + query.cost_weight * next.rest >= query.threshold)
        return;
      if (query.blocked.contains(way.edge) || query.blocked.contains(cover.node(to))) return;
      Label longer{value, label.cost + way.cost, to, id, way.edge};
      if (query.limiting == nullptr || fits_limit(query, longer, label))
        offer(query, thorough, longer);
    });
  }
  return {{}, query.threshold, query.threshold};
}

/// Those on a label's last edge and at its node.
template <typename Visit>
void LabelSearch::for_each_toll(const Cover& cover, const Label& label, Visit&& visit) {
  const Cover::StateId before = labels_[label.parent].state;
  const NodeId node = cover.node(label.state);
  tolls_.meet(label.edge, cover.bits(cover.node(before) < node ? before : label.state), visit);
  tolls_.meet(node, cover.bits(label.state), visit);
}

/// With no toll for free.
double LabelSearch::true_value(const Query& query, int label) {
  double value = query.cost_weight * labels_[label].cost;
  std::vector<bool> paid(tolls_.count());
  for (; label > 0; label = labels_[label].parent) {
    for_each_toll(query.cover, labels_[label], [&](int toll) {
      if (!paid[toll]) value += tolls_.price(toll);
      paid[toll] = true;
    });
  }
  return value;
}

void LabelSearch::widen_sets() {
  std::vector<Word> wider(labels_.size() * (words_ + 1));
  for (int label = 0; label < labels_.size(); ++label)
    std::copy_n(set_of(label), words_, &wider[label * (words_ + 1)]);
  sets_ = std::move(wider);
  new_set_.push_back(0);
  ++words_;
}

/// Also works out the label's length.
bool LabelSearch::fits_limit(const Query& query, Label& label, const Label& before) {
  const RoutingModel& model = *query.limiting;
  const RouteLimit& limit = model.limit(query.pair);
  const Cover::State& state = query.cover.state(label.state);
  label.length = before.length + model.length(model.interference().edge_of(label.edge));
  return label.cost + state.rest <= limit.cost &&
         label.length + model.least_length(query.cover.node(label.state),
                                           model.terminals(query.pair).target) <=
             limit.length;
}

bool LabelSearch::leaves_as_much(const Query& query, const Label& one, const Label& other) {
  return query.limiting == nullptr ||
         (one.length <= other.length &&
          (one.cost <= other.cost || !query.limiting->is_main(query.pair)));
}

bool LabelSearch::beats(double value, const Word* set, double other_value,
                        const Word* other_set) const {
  for (int word = 0; word < words_; ++word) {
    for (Word left = other_set[word] & ~set[word]; left != 0 && value <= other_value;
         left &= left - 1)
      value += tolls_.price(64 * word + std::countr_zero(left));
  }
  return value <= other_value;
}

void LabelSearch::offer(const Query& query, bool thorough, Label label) {
  const double rest = query.cover.state(label.state).rest;
  for (int word = 0; word < words_; ++word) new_set_[word] = set_of(label.parent)[word];
  for_each_toll(query.cover, label, [&](int toll) {
    if (toll == 64 * words_) widen_sets();
    if (!thorough) {
      if (toll == last_met_.size()) last_met_.push_back(rest);
      last_met_[toll] = std::min(last_met_[toll], rest);
    }
    const Word mask = Word{1} << toll % 64;
    if ((new_set_[toll / 64] & mask) == 0) label.value += tolls_.price(toll);
    new_set_[toll / 64] |= mask;
  });
  const double estimate = label.value + query.cost_weight * rest;
  if (estimate >= query.threshold) return;
  if (thorough && free_words_ > 0 && rest < bands * band_) {
    const Word* free = &free_[std::min(static_cast<int>(rest / band_), bands - 1) * free_words_];
    for (int word = 0; word < free_words_; ++word) new_set_[word] |= free[word];
  }

  for (std::int32_t* link = &first_label_[label.state]; *link >= 0;) {
    Label& rival = labels_[*link];
    const Word* rival_set = set_of(*link);
    const auto wins = [&](const Label& one, const Word* set, const Label& other,
                          const Word* other_set) {
      return one.value <= other.value && leaves_as_much(query, one, other) &&
             (!thorough || beats(one.value, set, other.value, other_set));
    };
    if (wins(rival, rival_set, label, new_set_.data())) return;
    if (wins(label, new_set_.data(), rival, rival_set)) {
      *link = rival.next;
      rival.next = beaten;
    } else {
      link = &rival.next;
      ++work_;
    }
  }

  const auto id = static_cast<std::int32_t>(labels_.size());
  label.next = first_label_[label.state];
  first_label_[label.state] = id;
  labels_.push_back(label);
  for (const Word word : new_set_) sets_.push_back(word);
  // Among equal estimates: the label nearest the end, or with no weight on cost, the shortest walk.
  queue_.push_back({estimate, query.cost_weight > 0 ? rest : label.cost + rest, id});
  std::push_heap(queue_.begin(), queue_.end());
}

Walk LabelSearch::walk_to(const Cover& cover, int label) const {
  Walk walk;
  for (; label > 0; label = labels_[label].parent) {
    walk.push_back(cover.node(labels_[label].state));
    if (labels_[label].parent > 0) walk.push_back(labels_[label].edge);
  }
  std::reverse(walk.begin(), walk.end());
  return walk;
}

}  // namespace wideberth

#include "engines/search/cover.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace wideberth {

namespace {

constexpr std::uint64_t id_mask = (1 << 24) - 1;
/// Settles every state that rounding could bring within a radius.
constexpr double margin = 1 + 1e-6;

std::uint64_t queued(double estimate, Cover::StateId id) {
  return (std::bit_cast<std::uint64_t>(estimate) & ~id_mask) | id;
}

}  // namespace

Cover::Cover(OpenGraph& graph, const Course& course, std::vector<Guide*> guides)
    : graph_(graph),
      course_(course),
      required_(course.required()),
      watched_lines_(course.fixed()),
      guides_(std::move(guides)) {
  for (int flag = Course::first_knot_bit; const Knot knot : course.knots()) {
    if (knot.odd) required_ |= bit(flag);
    ++flag;
    watched_lines_ |= bit(knot.other);
    if (knot.lasso) watched_spokes_ |= bit(knot.other) | bit(knot.pivot);
  }
  target_ = state_at(graph.target(), sheet_of(0));
  source_ = state_at(graph.source(), sheet_of(required_));
}

int Cover::sheet_of(Bits bits) {
  const auto [entry, is_new] = sheet_of_.try_emplace(bits, static_cast<int>(sheets_.size()));
  if (is_new) sheets_.push_back({bits});
  return entry->second;
}

int Cover::sheet_beyond(int sheet, OpenGraph::Site from, const OpenGraph::Way& way) {
  const Bits bits = sheets_[sheet].bits;
  Bits flipped = way.bits & course_.fixed();
  for (int flag = Course::first_knot_bit; const Knot knot : course_.knots()) {
    const bool may_flip = knot.lasso || has(way.bits, knot.other);
    if (may_flip && graph_.flips(knot, from, way, bits ^ required_)) flipped |= bit(flag);
    ++flag;
  }
  return sheet_of(bits ^ flipped);
}

Cover::StateId Cover::add_page(OpenGraph::Site site, int sheet) {
  std::vector<StateId>& pages = sheets_[sheet].pages;
  if (site / page_size >= pages.size()) pages.resize(graph_.site_count() / page_size + 1, -1);
  pages_.push_back({sheet, site - site % page_size});
  states_.resize(states_.size() + page_size);
  return pages[site / page_size] = size() - page_size;
}

void Cover::reach(StateId id, double rest, double limit) {
  State& state = states_[id];
  if (state.before < 0) {
    // The walk so far must have flipped the other bits, and each alone sets a least cost.
    const OpenGraph::Site at = site(id);
    const Bits crossed = bits(id) ^ required_;
    state.before = graph_.least_from_source(at);
    for (Bits left = course_.fixed(); Guide * guide : guides_) {
      const Bits lowest = left & -left;
      state.before = std::max(state.before, guide->cost(at, (crossed & lowest) != 0, limit));
      left ^= lowest;
    }
  }
  state.rest = rest;
  if (rest + state.before < limit * margin) queue_.push(queued(rest + state.before, id));
}

bool Cover::has_next_below(double cost) const {
  return !queue_.empty() && std::bit_cast<double>(queue_.top() & ~id_mask) < cost * margin;
}

void Cover::settle_next(double limit, Watch& watch) {
  const Queued next = queue_.top();
  const auto id = static_cast<StateId>(next & id_mask);
  const std::size_t most_added = page_size * graph_.ways(site(id)).size();
  // A node that runs out of memory is given up as at the deadline.
  if (size() + most_added > id_mask) throw Interrupted();
  watch.glance();
  queue_.pop();
  const double rest = states_[id].rest;
  if (next != queued(rest + states_[id].before, id)) return;
  for_each_way(id, [&](const OpenGraph::Way& way, StateId other) {
    if (way.inwards && rest + way.cost < states_[other].rest) reach(other, rest + way.cost, limit);
  });
}

void Cover::grow(double radius, double limit, Watch& watch) {
  if (states_[target_].before < 0 && graph_.terminals_are_open()) reach(target_, 0, limit);
  while (has_next_below(radius)) settle_next(limit, watch);
}

double Cover::cheapest(double radius, double limit, Watch& watch) {
  grow(0, limit, watch);
  while (has_next_below(std::min(radius, states_[source_].rest))) settle_next(limit, watch);
  return states_[source_].rest < radius ? states_[source_].rest : infinity;
}

}  // namespace wideberth

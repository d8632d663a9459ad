#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <queue>
#include <vector>

#include "core/deadline.hpp"
#include "engines/search/guide.hpp"

namespace wideberth {

/// The covering graph of one pair on one course. A state is a site on a sheet, which holds the
/// bits that the rest of the walk has yet to flip, so the pair's walks on that course are the
/// paths from `source()` to `target()`. There are 2^bits sheets, so it is built
/// backwards from the target by A*, only as far as walks of a given cost can reach.
class Cover {
 public:
  /// Its numbers depend on what the thread has seen before.
  using StateId = std::int32_t;

  /// `guides` has one for each fixed bit, in order.
  Cover(OpenGraph& graph, const Course& course, std::vector<Guide*> guides);

  /// Settles every state on a walk that costs less than `radius`. No later call may ask about walks
  /// that cost `limit` or more.
  void grow(double radius, double limit, Watch& watch);
  /// The cost of the cheapest walk, if it is less than `radius`. Otherwise infinite.
  double cheapest(double radius, double limit, Watch& watch);

  struct State {
    /// The least cost to the target, once the state is settled. Until then it is too high for the
    /// radius.
    double rest = infinity;
    /// At most the least cost from the source. Negative until the state is reached.
    double before = -1;
  };

  [[nodiscard]] StateId source() const { return source_; }
  [[nodiscard]] StateId target() const { return target_; }
  [[nodiscard]] Bits fixed() const { return course_.fixed(); }
  [[nodiscard]] int size() const { return static_cast<int>(states_.size()); }
  [[nodiscard]] const State& state(StateId id) const { return states_[id]; }
  [[nodiscard]] NodeId node(StateId id) const { return graph_.node(site(id)); }
  [[nodiscard]] Bits bits(StateId id) const { return sheets_[pages_[id / page_size].sheet].bits; }

  /// Calls `visit(way, the state at its end)` for each way of a settled state.
  template <typename Visit>
  void for_each_way(StateId id, Visit&& visit) {
    const OpenGraph::Site from = site(id);
    const int sheet = pages_[id / page_size].sheet;
    const bool is_at_spoke =
        watched_spokes_ != 0 && (graph_.spokes_at(from) & watched_spokes_) != 0;
    for (const OpenGraph::Way& way : graph_.ways(from)) {
      const bool stays = (way.bits & watched_lines_) == 0 && !is_at_spoke;
      visit(way, state_at(way.other, stays ? sheet : sheet_beyond(sheet, from, way)));
    }
  }

 private:
  static constexpr int page_size = OpenGraph::page_size;

  struct Sheet {
    Bits bits;
    /// For each page of sites, its first state here, or -1.
    std::vector<StateId> pages;
  };
  struct Page {
    std::int32_t sheet;
    OpenGraph::Site first_site;
  };
  /// The leading bits of an estimate, and then a state. A state that is taken too soon is put back
  /// when its cost falls, so the order changes nothing but the time.
  using Queued = std::uint64_t;

  [[nodiscard]] OpenGraph::Site site(StateId id) const {
    return pages_[id / page_size].first_site + id % page_size;
  }
  StateId state_at(OpenGraph::Site site, int sheet) {
    const std::vector<StateId>& pages = sheets_[sheet].pages;
    const std::size_t page = site / page_size;
    return (page < pages.size() && pages[page] >= 0 ? pages[page] : add_page(site, sheet)) +
           site % page_size;
  }
  StateId add_page(OpenGraph::Site site, int sheet);
  int sheet_of(Bits bits);
  int sheet_beyond(int sheet, OpenGraph::Site from, const OpenGraph::Way& way);
  void reach(StateId id, double rest, double limit);
  [[nodiscard]] bool has_next_below(double cost) const;
  void settle_next(double limit, Watch& watch);

  OpenGraph& graph_;
  Course course_;
  /// With the knots in the highest bits.
  Bits required_;
  /// A way that crosses none of these stays on its sheet.
  Bits watched_lines_;
  Bits watched_spokes_ = 0;
  std::vector<Guide*> guides_;
  std::vector<Sheet> sheets_;
  boost::unordered_flat_map<Bits, int> sheet_of_;
  std::vector<Page> pages_;
  std::vector<State> states_;
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue_;
  StateId source_ = 0;
  StateId target_ = 0;
};

}  // namespace wideberth

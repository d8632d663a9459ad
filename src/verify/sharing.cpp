#include "verify/sharing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace wideberth {
namespace {

/// A track's use of a node or an edge.
struct TrackUse {
  std::int32_t member;
  std::int32_t track;
  friend bool operator==(const TrackUse&, const TrackUse&) = default;
  friend bool operator<(const TrackUse& a, const TrackUse& b) {
    return std::pair(a.member, a.track) < std::pair(b.member, b.track);
  }
};

/// Finds the tracks that clash over one kind of member, nodes or edges.
class SharingChecker {
 public:
  enum class Kind { Nodes, Edges };

  SharingChecker(const Network& network, const Tracks& tracks, Kind kind)
      : network_(network), tracks_(tracks), of_nodes_(kind == Kind::Nodes) {
    for (int track = 0; track < tracks.size(); ++track) {
      for (const std::int32_t member : of_nodes_ ? tracks.nodes(track) : tracks.edges(track)) {
        uses_.push_back({identity(member), track});
      }
    }
    std::sort(uses_.begin(), uses_.end());
    uses_.erase(std::unique(uses_.begin(), uses_.end()), uses_.end());
  }

  /// One fault for each two tracks, however much they share.
  void check_members(std::vector<std::string>& faults) const {
    std::map<std::pair<int, int>, std::vector<std::int32_t>> shared;
    for (auto first = uses_.begin(), last = first; first != uses_.end(); first = last) {
      while (last != uses_.end() && last->member == first->member) ++last;
      if (last - first == 1) continue;
      for (const auto& two : clashes({first, last})) shared[two].push_back(first->member);
    }
    for (const auto& [two, members] : shared) {
      const std::string rest =
          members.size() > 1 ? fmt::format(" and {} more", members.size() - 1) : "";
      faults.push_back(fmt::format("{} and {} share {}{}", tracks_.name(two.first),
                                   tracks_.name(two.second), in_words(members[0]), rest));
    }
  }

  void check_groups(const std::vector<std::vector<std::int32_t>>& groups,
                    std::vector<std::string>& faults) const {
    std::vector<TrackUse> uses;
    for (std::size_t group = 0; group < groups.size(); ++group) {
      uses.clear();
      for (const std::int32_t member : groups[group]) {
        const std::int32_t id = identity(member);
        uses.insert(uses.end(), std::lower_bound(uses_.begin(), uses_.end(), TrackUse{id, 0}),
                    std::lower_bound(uses_.begin(), uses_.end(), TrackUse{id + 1, 0}));
      }
      std::ranges::sort(uses, {}, &TrackUse::track);
      for (const auto& [one, other] : clashes(uses)) {
        faults.push_back(fmt::format("{} and {} both use {} group {}", tracks_.name(one),
                                     tracks_.name(other), of_nodes_ ? "node" : "edge", group));
      }
    }
  }

 private:
  using Uses = std::span<const TrackUse>;

  [[nodiscard]] std::int32_t identity(std::int32_t member) const {
    const EdgeId twin = of_nodes_ ? -1 : network_.edges()[member].twin;
    return twin < 0 ? member : std::min(member, twin);
  }

  [[nodiscard]] std::string in_words(std::int32_t member) const {
    return of_nodes_ ? "node " + network_.name(member) : edge_in_words(network_, member);
  }

  [[nodiscard]] bool is_terminal(const TrackUse& use) const {
    return of_nodes_ && tracks_.has_terminal(use.track, use.member);
  }

  /// Whether one track uses anything but terminals that it has in common with `rival`.
  [[nodiscard]] bool counts_against(Uses own, int rival) const {
    return !std::ranges::all_of(own, [&](const TrackUse& use) {
      return is_terminal(use) && tracks_.has_terminal(rival, use.member);
    });
  }

  /// Each track with the first route that it clashes with, among uses in the order of their tracks.
  [[nodiscard]] std::vector<std::pair<int, int>> clashes(Uses uses) const {
    const bool is_hub = std::ranges::all_of(uses, [&](const TrackUse& use) {
      return use.member == uses[0].member && is_terminal(use);
    });
    if (is_hub) return {};

    std::vector<std::pair<int, int>> found;
    std::vector<Uses> earlier_routes;
    for (auto first = uses.begin(), last = first; first != uses.end(); first = last) {
      const int track = first->track;
      while (last != uses.end() && last->track == track) ++last;
      const Uses own(first, last);
      const auto rival = std::ranges::find_if(earlier_routes, [&](Uses other) {
        return counts_against(own, other[0].track) && counts_against(other, track);
      });
      if (rival != earlier_routes.end()) found.emplace_back(rival->front().track, track);
      if (!tracks_.is_fixed(track)) earlier_routes.push_back(own);
    }
    return found;
  }

  const Network& network_;
  const Tracks& tracks_;
  bool of_nodes_;
  std::vector<TrackUse> uses_;
};

}  // namespace

void check_sharing(const CheckedProblem& problem, const Tracks& tracks,
                   std::vector<std::string>& faults) {
  const SharingChecker nodes(problem.network(), tracks, SharingChecker::Kind::Nodes);
  const SharingChecker edges(problem.network(), tracks, SharingChecker::Kind::Edges);
  nodes.check_members(faults);
  edges.check_members(faults);
  nodes.check_groups(problem.problem().node_groups, faults);
  edges.check_groups(problem.problem().edge_groups, faults);
}

}  // namespace wideberth

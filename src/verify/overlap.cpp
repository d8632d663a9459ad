#include "verify/overlap.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "network/prepared_network.hpp"
#include "verify/sharing.hpp"
#include "verify/weak_stretches.hpp"

namespace wideberth {
namespace {

class OverlapMeter {
 public:
  OverlapMeter(const CheckedProblem& problem, const Tracks& tracks)
      : problem_(problem),
        network_(problem.network()),
        tracks_(tracks),
        by_nodes_(problem.problem().distance == Distance::Nodes),
        layout_{prepared(network_).surface(),
                {},
                tracks.all_terminals(),
                [&problem](NodeId terminal) { return terminal_disc(problem, terminal); },
                tracks.first_fixed()},
        node_along_(tracks.first_fixed()),
        shared_(tracks.first_fixed()) {}

  std::vector<std::string> measure(Audit& audit) && {
    Sharing sharing = find_sharing(problem_, tracks_);
    for (int track = 0; track < tracks_.size(); ++track) lay_out(track);
    for (int track = 0; track < tracks_.first_fixed(); ++track) {
      add_shared_edges(track, sharing.edges[track]);
      add_shared_nodes(track, sharing.nodes[track], sharing.edges[track]);
      audit.shared_nodes += static_cast<int>(sharing.nodes[track].size());
    }
    audit.zones = std::move(sharing.zones);
    if (problem_.has_distance()) add_close(audit, sharing.faults);
    set_starts();
    add_weak_stretches(std::move(weak_), audit);
    return std::move(sharing.faults);
  }

 private:
  /// Makes the track's shape if distance counts, and notes how far along a route each node lies.
  void lay_out(int track) {
    if (tracks_.is_fixed(track)) {
      if (problem_.has_distance()) lay_out_fixed(problem_.problem().avoid[tracks_.number(track)]);
      return;
    }
    const std::span<const NodeId> nodes = tracks_.nodes(track);
    std::vector<double>& along = node_along_[track];
    if (!problem_.has_distance()) {
      for (int step = 0; step < nodes.size(); ++step) along.push_back(step);
      return;
    }
    TrackShape& shape = layout_.shapes.emplace_back(layout_.surface);
    shape.reserve(nodes.size());
    for (std::size_t step = 0; step < nodes.size(); ++step) {
      if (step == 0 || by_nodes_) {
        shape.start_line(position_of(network_, nodes[step]));
      } else {
        const EdgeId edge = tracks_.edges(track)[step - 1];
        Polyline line = in_short_pieces(layout_.surface, edge_line(network_, edge));
        if (network_.edges()[edge].target != nodes[step]) std::ranges::reverse(line);
        for (std::size_t i = 1; i < line.size(); ++i) shape.extend(line[i]);
      }
      along.push_back(shape.along(shape.size() - 1));
    }
  }

  void lay_out_fixed(const FixedRoute& fixed) {
    TrackShape& shape = layout_.shapes.emplace_back(layout_.surface);
    for (const auto& [a, b] : problem_.shape_of(fixed)) {
      if (shape.size() == 0 || shape.point(shape.size() - 1) != a) shape.start_line(a);
      if (b != a) shape.extend(b);
    }
  }

  void add_shared(int track, int first, int last, const SharedStep& shared, WeakStretch stretch) {
    stretch.shared = true;
    stretch.group = shared.group;
    if (prepared(network_).first_unplaced() < 0) {
      stretch.line = route_line(network_, tracks_.nodes(track).subspan(first, last - first + 1),
                                stretch.edges);
      if (first == last) stretch.line.pop_back();
    }
    const double other_along =
        tracks_.is_fixed(shared.other) ? 0 : node_along_[shared.other][shared.other_step];
    weak_.push_back({track,
                     {node_along_[track][first], node_along_[track][last]},
                     shared.other,
                     other_along,
                     std::move(stretch)});
  }

  void add_shared_edges(int track, const std::vector<SharedStep>& steps) {
    for (auto first = steps.begin(), last = first; first != steps.end(); first = last) {
      WeakStretch stretch;
      for (; last != steps.end() && last->step - first->step == last - first &&
             last->other == first->other && last->group == first->group;
           ++last) {
        stretch.edges.push_back(tracks_.edges(track)[last->step]);
        if (!by_nodes_) stretch.length += problem_.measured_length(stretch.edges.back());
      }
      add_shared(track, first->step, last[-1].step + 1, *first, std::move(stretch));
      if (!by_nodes_) shared_[track].push_back(weak_.back().span);
    }
    join_spans(shared_[track]);
  }

  void add_shared_nodes(int track, const std::vector<SharedStep>& steps,
                        const std::vector<SharedStep>& edges) {
    const auto has_edge = [&](int step) {
      return std::ranges::binary_search(edges, step, {}, &SharedStep::step);
    };
    for (const SharedStep& shared : steps) {
      const int step = shared.step;
      if (shared.allowed || (!by_nodes_ && (has_edge(step - 1) || has_edge(step)))) continue;
      add_shared(track, step, step, shared,
                 {.length = by_nodes_ ? 1.0 : 0.0, .node = tracks_.nodes(track)[step]});
      if (by_nodes_) shared_[track].push_back(weak_.back().span);
    }
  }

  void add_close(Audit& audit, std::vector<std::string>& faults) {
    Closeness closeness = measure_closeness(layout_, problem_.reach(), shared_);
    for (const auto& [two, gap] : closeness.worst)
      faults.push_back(too_close_fault(
          problem_, tracks_.name(two.first) + " and " + tracks_.name(two.second), gap));
    for (WeakSpan& close : report_closeness(layout_, std::move(closeness), by_nodes_, audit)) {
      const std::vector<double>& along = node_along_[close.track];
      const auto first = std::ranges::upper_bound(along, close.span.from) - along.begin() - 1;
      const auto last = std::ranges::lower_bound(along, close.span.to) - along.begin();
      const std::span<const EdgeId> edges = tracks_.edges(close.track);
      if (first < last) {
        close.stretch.edges.assign(
            edges.begin() + first,
            edges.begin() + std::min<std::ptrdiff_t>(last, std::ssize(edges)));
      } else {
        close.stretch.node = tracks_.nodes(close.track)[first];
      }
      weak_.push_back(std::move(close));
    }
  }

  /// Unless lines are measured, spans count steps.
  void set_starts() {
    std::vector<std::vector<double>> lengths(tracks_.first_fixed());
    for (WeakSpan& weak : weak_) {
      weak.stretch.start = weak.span.from;
      if (problem_.has_distance() && !by_nodes_) continue;
      std::vector<double>& before = lengths[weak.track];
      if (before.empty()) {
        before = {0};
        for (const EdgeId edge : tracks_.edges(weak.track))
          before.push_back(before.back() + problem_.measured_length(edge));
      }
      weak.stretch.start = before[static_cast<std::size_t>(weak.span.from)];
    }
  }

  const CheckedProblem& problem_;
  const Network& network_;
  const Tracks& tracks_;
  bool by_nodes_;
  TrackLayout layout_;
  std::vector<std::vector<double>> node_along_;
  /// What cannot be close, because it is shared.
  std::vector<std::vector<Span>> shared_;
  std::vector<WeakSpan> weak_;
};

}  // namespace

Disc terminal_disc(const CheckedProblem& problem, NodeId terminal) {
  const double radius = problem.terminal_radius();
  return {position_of(problem.network(), terminal), radius, problem.waived_reach() - radius};
}

std::string too_close_fault(const CheckedProblem& problem, const std::string& both,
                            const Gap& gap) {
  const Space& space = problem.network().space();
  return fmt::format("{} are {} apart near ({:.8g}, {:.8g}), but must be more than {} apart", both,
                     length_text(gap.distance, space), gap.first.x, gap.first.y,
                     length_text(problem.problem().separation.value_or(0), space));
}

std::vector<std::string> measure_overlap(const CheckedProblem& problem, const Tracks& tracks,
                                         Audit& audit) {
  return OverlapMeter(problem, tracks).measure(audit);
}

}  // namespace wideberth

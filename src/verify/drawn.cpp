#include "verify/drawn.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "network/prepared_network.hpp"
#include "network/words.hpp"
#include "network/zone_warnings.hpp"
#include "verify/cover.hpp"
#include "verify/overlap.hpp"
#include "verify/part_tree.hpp"
#include "verify/touches.hpp"
#include "verify/weak_stretches.hpp"
#include "verify/zone_touches.hpp"

namespace wideberth {
namespace {

TrackShape shape_of_drawing(const Surface& surface, const DrawnRoute& route) {
  TrackShape shape(surface);
  std::size_t points = 0;
  for (const Polyline& line : route.lines) points += line.size();
  shape.reserve(points);
  Polyline inner;
  for (const Polyline& line : route.lines) {
    shape.start_line(line[0]);
    for (std::size_t i = 1; i < line.size(); ++i) {
      inner.clear();
      surface.split({line[i - 1], line[i]}, inner);
      for (const Point p : inner) shape.extend(p);
      shape.extend(line[i]);
    }
  }
  return shape;
}

class DrawnAuditor {
 public:
  DrawnAuditor(const CheckedProblem& problem, const std::vector<DrawnRoute>& routes)
      : problem_(problem),
        routes_(routes),
        space_(problem.network().space()),
        layout_{prepared(problem.network()).surface(),
                {},
                {},
                [&problem](NodeId terminal) { return terminal_disc(problem, terminal); },
                problem.pair_count(),
                1e-4},
        shared_(routes.size()) {
    for (int pair = 0; pair < problem.pair_count(); ++pair) {
      const auto [source, target] = problem.pairs()[pair];
      layout_.shapes.push_back(shape_of_drawing(layout_.surface, routes[pair]));
      layout_.terminals.push_back({std::min(source, target), std::max(source, target)});
      audit_.routes.push_back({pair, {source, target}, {}, layout_.shapes.back().length()});
      audit_.cost += audit_.routes.back().cost;
    }
  }

  Audit run() && {
    find_meetings();
    Closeness closeness = measure_closeness(layout_, problem_.reach(), shared_);
    for (const auto& [two, gap] : closeness.worst)
      audit_.faults.push_back(too_close_fault(problem_, both(two.first, two.second), gap));
    for (WeakSpan& close : report_closeness(layout_, std::move(closeness), false, audit_))
      weak_.push_back(std::move(close));
    add_weak_stretches(std::move(weak_), audit_);
    if (!problem_.problem().risk_zones.empty()) check_zones();
    audit_.separated = audit_.faults.empty();
    audit_.warnings = zone_warnings(problem_);
    return std::move(audit_);
  }

 private:
  [[nodiscard]] std::string both(int one, int other) const {
    return fmt::format("\"{}\" and \"{}\"", routes_[one].name, routes_[other].name);
  }

  /// Two files hold one line no more exactly than this.
  [[nodiscard]] double tolerance() const {
    const double rounding = space_.metres_per_unit ? 0.1 / *space_.metres_per_unit
                                                   : prepared(problem_.network()).file_rounding();
    return std::min(rounding, problem_.reach() / 100 +
                                  1e-12 * prepared(problem_.network()).largest_coordinate());
  }

  /// Where routes run along one line, and where else they touch.
  void find_meetings() {
    Strands strands(layout_.surface);
    std::size_t vertices = 0;
    for (const TrackShape& shape : layout_.shapes) vertices += shape.size();
    strands.reserve(vertices);
    for (int track = 0; track < routes_.size(); ++track)
      strands.add(track, layout_.shapes[track], {});
    std::vector<TrackPart> parts;
    for (const auto& [run, track] : strands.all())
      parts.push_back({strands.chord(run), strands.radius(run), track});
    std::map<std::pair<int, int>, std::vector<StrandRun>> near;
    PartTree(parts, layout_.first_fixed, [](int, int) {
      return true;
    }).visit_close(tolerance(), [&](int one, int other) {
      near[{one, parts[other].track}].push_back(strands.all()[other].run);
      near[{other, parts[one].track}].push_back(strands.all()[one].run);
      return tolerance();
    });

    std::map<std::pair<int, int>, double> shared_lengths;
    std::set<std::pair<int, int>> meeting;
    for (const auto& [key, rivals] : near) {
      const Strand& strand = strands.all()[key.first];
      // Most routes that run side by side never meet, which one search from one of them shows.
      if (strand.track > key.second && !meeting.contains({key.second, strand.track})) continue;
      if (strand.track < key.second) {
        if (!nearest_in(strands, strand, rivals, {-infinity, infinity})) continue;
        meeting.emplace(strand.track, key.second);
      }
      const std::vector<Span> along = spans_along(strands, strand.run, rivals, tolerance());
      for (const Span span : along) {
        add_shared(strands, strand, key.second, rivals, span);
        if (strand.track < key.second)
          shared_lengths[{strand.track, key.second}] += span.to - span.from;
      }
      if (strand.track < key.second) add_crossings(strands, strand, key.second, rivals, along);
    }
    for (const auto& [two, length] : shared_lengths) {
      audit_.faults.push_back(
          fmt::format("{} share {}", both(two.first, two.second), length_text(length, space_)));
    }
    for (WeakSpan& weak : weak_) {
      weak.stretch = {.shared = true,
                      .length = weak.span.to - weak.span.from,
                      .line = layout_.shapes[weak.track].part(weak.span),
                      .start = weak.span.from};
    }
  }

  [[nodiscard]] std::optional<StrandGap> nearest_in(const Strands& strands, const Strand& strand,
                                                    const std::vector<StrandRun>& rivals,
                                                    Span span) const {
    std::optional<StrandGap> best;
    for (const StrandRun rival : rivals) {
      const double limit = best ? best->gap.distance : 2 * tolerance();
      if (const auto gap = nearest_gap(strands, strand.run, rival, {limit}, span)) best = gap;
    }
    return best;
  }

  /// What a route shares with several others counts once.
  void add_shared(const Strands& strands, const Strand& strand, int other,
                  const std::vector<StrandRun>& rivals, Span span) {
    std::vector<Span>& known = shared_[strand.track];
    for (const Span part : less_spans(span, known)) {
      const double middle = (part.from + part.to) / 2;
      const std::optional<StrandGap> facing = nearest_in(strands, strand, rivals, {middle, middle});
      weak_.push_back({strand.track, part, other, facing ? facing->second_along : -1});
    }
    const bool in_order = known.empty() || known.back().to < span.from;
    known.push_back(span);
    if (!in_order) join_spans(known);
  }

  void add_crossings(const Strands& strands, const Strand& strand, int other,
                     const std::vector<StrandRun>& rivals, const std::vector<Span>& shared) {
    const std::vector<NodeId> common = problem_.common_terminals(strand.track, other);
    const auto is_waived = [&](Point at) {
      return std::ranges::any_of(common, [&,
                                          embedded = layout_.surface.embed(at)](NodeId terminal) {
        return norm(layout_.surface.embed(position_of(problem_.network(), terminal)) - embedded) <=
               problem_.waived_reach();
      });
    };
    for (const StrandRun rival : rivals) {
      for (const StrandGap& at : touching_points(strands, strand.run, rival, tolerance(), shared)) {
        if (!is_waived(at.gap.first))
          audit_.crossings.push_back(
              approach_between(audit_, strand.track, other, {0, at.gap.first, at.gap.first}));
      }
    }
  }

  void check_zones() {
    ZoneTouches touches(layout_.surface, problem_.problem().risk_zones);
    std::vector<int> route_of;
    for (int route = 0; route < routes_.size(); ++route) {
      for (const Polyline& line : routes_[route].lines) touches.add_line(line);
      route_of.resize(route_of.size() + routes_[route].lines.size(), route);
    }
    const std::vector<std::vector<int>> lines = touches.find();
    for (int zone = 0; zone < lines.size(); ++zone) {
      std::set<int> touching;
      for (const int line : lines[zone]) touching.insert(route_of[line]);
      std::set<int> exposed;
      for (const int one : touching) {
        for (const int other : touching) {
          if (other <= one || !problem_.zone_counts(zone, problem_.common_terminals(one, other)))
            continue;
          exposed.insert({one, other});
          audit_.faults.push_back(fmt::format("{} both touch {}", both(one, other),
                                              risk_zone_in_words(problem_.problem(), zone)));
        }
      }
      if (!exposed.empty()) audit_.zones.push_back({zone, {exposed.begin(), exposed.end()}});
    }
  }

  const CheckedProblem& problem_;
  const std::vector<DrawnRoute>& routes_;
  const Space& space_;
  TrackLayout layout_;
  std::vector<std::vector<Span>> shared_;
  std::vector<WeakSpan> weak_;
  Audit audit_;
};

}  // namespace

Audit audit_drawn(const CheckedProblem& problem, const std::vector<DrawnRoute>& routes) {
  return DrawnAuditor(problem, routes).run();
}

}  // namespace wideberth

#pragma once

#include <string>
#include <vector>

#include "io/write/figure.hpp"
#include "wideberth/query.hpp"

namespace wideberth {

/// A result drawn on its network: routes and their bands, terminals, the closest approach, what
/// was avoided or barred, and the reason why there are no routes.
class RouteMap {
 public:
  /// The question and the result must outlive it.
  RouteMap(const Question& question, const Result& result, bool zoomable);

  [[nodiscard]] Map& map() { return map_; }
  /// Of everything but the routes.
  [[nodiscard]] const std::vector<LegendEntry>& legend() const { return legend_; }
  /// What the bands mean, if there are any.
  [[nodiscard]] std::string footnote() const;
  /// The legend of the first few routes, then that of the rest of the picture.
  [[nodiscard]] Caption caption(std::string title, std::vector<std::string> details) const;

 private:
  /// What other routes must keep clear of: the line or its nodes, outside the hubs' radii.
  [[nodiscard]] std::vector<Polyline> measured_parts(const std::vector<NodeId>& nodes,
                                                     const Polyline& line) const;
  void draw_obstacles();
  void draw_routes();
  void draw_unrouted();
  void draw_terminals();
  void draw_terminal_radii();
  void draw_reason(const Reason& reason);
  void draw_closest(const Approach& closest);

  const Question& question_;
  const Result& result_;
  const Network& network_;
  /// Half the separation, so that the bands of separated routes do not touch.
  double band_radius_;
  double route_width_;
  /// The terminals that all routes have in common, near which nothing at all is measured.
  std::vector<NodeId> hubs_;
  Map map_;
  std::vector<LegendEntry> legend_;
};

}  // namespace wideberth

#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "geometry/surface.hpp"
#include "network/zones.hpp"
#include "wideberth/network.hpp"
#include "wideberth/problem.hpp"

namespace wideberth {

class AvoidIndex;

/// Throws an `InputError` that names the owner if a position cannot be.
void check_positions(const std::vector<Point>& points, bool globe, std::string_view owner);

/// A problem that is known to fit its network, with its costs and tolerances worked out. Engines
/// and the verifier take every threshold from here, so that all apply one tie rule.
class CheckedProblem {
 public:
  /// Throws `InputError`. Under `Widest` the separation is dropped.
  CheckedProblem(Network network, Problem problem);

  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const std::vector<Pair>& pairs() const { return problem_.pairs; }
  [[nodiscard]] int pair_count() const { return static_cast<int>(problem_.pairs.size()); }
  /// Of each edge: finite and not negative.
  [[nodiscard]] std::span<const double> costs() const { return costs_; }

  /// What overlap is counted in. An edge without a drawing counts its cost.
  [[nodiscard]] double measured_length(EdgeId edge) const;

  /// The tie rule for `max_length`: a route's measured length is at most this. It may be infinite.
  [[nodiscard]] double length_limit() const;

  /// Under `main_first`: the first pair of each that the problem, as it was first stated, repeats.
  [[nodiscard]] std::vector<int> mains() const;
  /// What such a pair's route is measured against: that problem with no other pair.
  [[nodiscard]] CheckedProblem alone(int pair, bool with_avoided) const;

  /// Whether routes have a distance between them. If so, every node has a position.
  [[nodiscard]] bool has_distance() const { return has_distance_; }
  /// Whether that distance must exceed `reach()`. Under `Widest` it need not.
  [[nodiscard]] bool separates() const { return has_distance_ && problem_.separation.has_value(); }
  /// The tie rule: two things interfere when at most this far apart. -1 unless `separates()`.
  [[nodiscard]] double reach() const;

  /// The widest separation that routes this far apart keep by the tie rule, if they keep any.
  [[nodiscard]] std::optional<double> separation_kept_at(double distance) const;

  /// The terminals that two pairs have in common: none, one or two.
  [[nodiscard]] std::vector<NodeId> common_terminals(int first, int second) const;
  [[nodiscard]] bool has_shared_terminals() const;

  [[nodiscard]] double terminal_radius() const;
  /// Nothing further than this from a terminal is cut away.
  [[nodiscard]] double waived_reach() const;

  /// For the engines. The verifier finds the same by itself.
  [[nodiscard]] const AvoidIndex& avoided() const { return *avoided_; }
  /// Those of the problem and those that touch a keep-out zone, in increasing order.
  [[nodiscard]] std::vector<EdgeId> barred_edges() const;
  /// What each zone of the problem touches and holds. network/words.hpp names them.
  [[nodiscard]] const std::vector<ZoneMembers>& keep_outs() const { return zones_->keep_out; }
  [[nodiscard]] const std::vector<ZoneMembers>& risk_zones() const { return zones_->risk_zones; }
  /// Whether a risk zone counts between two routes with these common terminals.
  [[nodiscard]] bool zone_counts(int zone, std::span<const NodeId> common) const;

  [[nodiscard]] std::vector<Segment> pieces_of(const FixedRoute& fixed) const;
  /// What is measured of a route to avoid: its pieces, or under `Nodes` its nodes as points.
  [[nodiscard]] std::vector<Segment> shape_of(const FixedRoute& fixed) const;

  /// The same network and rules with other pairs, another objective or another separation (none:
  /// only disjointness counts). The terminal radius stays as it is.
  [[nodiscard]] CheckedProblem with_pairs(std::vector<Pair> pairs) const;
  [[nodiscard]] CheckedProblem with_objective(Objective objective) const;
  [[nodiscard]] CheckedProblem with_separation(std::optional<double> separation) const;
  /// The same problem on a network that is numbered otherwise.
  [[nodiscard]] CheckedProblem renumbered(Network network, Problem problem,
                                          std::vector<double> costs) const;

 private:
  void check_members() const;
  void check_zones() const;
  void check_distances();
  void choose_terminal_radius();
  void find_costs();
  [[nodiscard]] double with_tolerance(double distance) const;

  Network network_;
  Problem problem_;
  /// Kept under `main_first`.
  std::shared_ptr<const Problem> as_stated_;
  std::shared_ptr<const std::vector<double>> own_costs_;
  std::span<const double> costs_;
  bool has_distance_ = false;
  std::shared_ptr<const AvoidIndex> avoided_;
  std::shared_ptr<const PlacedZones> zones_;
};

/// The terminal radius that a problem states, or else its separation.
inline double terminal_radius_of(const Problem& problem) {
  return problem.terminal_radius.value_or(problem.separation.value_or(0));
}

}  // namespace wideberth

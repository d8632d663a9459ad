#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "engines/search/course.hpp"
#include "routing/routing_model.hpp"
#include "rules/patch.hpp"

namespace wideberth {

/// The rules that shorten the search. No answer rests on any one, as tests show by turning each
/// off.
struct Pruning {
  bool crossing_bits = true;
  bool knots = true;
  /// A node whose covers may have this many states looks only a little past its bound.
  double many_states = 20'000;
  /// The detours that disputes force are added to the bound.
  bool detours = true;
  /// A walk pays for a clique again if it comes back in a way that no route can.
  bool second_visits = true;
  /// On a walk of this many edges, exact pricing forgets what was paid far back.
  int long_walk = 40;
  /// Prices on room alone may show that no routes fit.
  bool overload = true;
  /// The prices of one node are tried on others.
  bool precedents = true;
  /// A route may cost only what the cheapest walks of the others leave.
  bool radius = true;
  /// Of interchangeable pairs, only the first is tried.
  bool symmetry = true;
  /// With whole costs, bounds are rounded up.
  bool whole_bounds = true;
};

/// Some pairs of a model, all to be routed. The search calls them by their place in this list.
struct Subproblem {
  const RoutingModel& model;
  std::vector<int> pairs;
  /// What is shut to each of them beyond the model's closures, if anything.
  std::function<bool(int place, Element)> shut;
  Pruning pruning;

  [[nodiscard]] int size() const { return static_cast<int>(pairs.size()); }
  [[nodiscard]] bool closed(int place, Element element) const {
    return model.closed(pairs[place], element) || (shut && shut(place, element));
  }
  [[nodiscard]] const Waiver& waiver(int first, int second) const {
    return model.interference().waiver(pairs[first], pairs[second]);
  }
};

/// A walk for one pair. It may have loops: they can only be cut out to advantage.
struct Column {
  int place;
  Walk walk;
  double cost;
  /// Among the lines of the first 64 pairs.
  Winds winds;
  /// The edges that flip any bits, each as its position in the walk with those that it flips.
  std::vector<std::pair<int, Bits>> flips;

  /// Calls `visit(element, bits so far)`. An edge has the bits of its end with the lower id.
  template <typename Visit>
  void for_each_element(Visit&& visit) const {
    Bits before = 0;
    auto flip = flips.begin();
    for (int i = 0; i < walk.size(); ++i) {
      const Bits after = flip != flips.end() && flip->first == i ? before ^ flip++->second : before;
      visit(walk[i], after == before || walk[i - 1] < walk[i + 1] ? before : after);
      before = after;
    }
  }
};

using ColumnPtr = std::shared_ptr<const Column>;
using CliquePtr = std::shared_ptr<const Patch>;

struct PricedClique {
  CliquePtr clique;
  double price;
};
/// Any tariff bounds every node of the tree: see branch_and_price.hpp.
using Tariff = std::vector<PricedClique>;

/// What the branches so far ask of one pair's route.
struct Restriction {
  Course course;
  std::vector<CliquePtr> avoided;

  [[nodiscard]] bool allows(const Column& column) const;
  friend bool operator==(const Restriction&, const Restriction&) = default;
};

bool touches(const Walk& walk, const Clique& clique);
/// How often a column touches a clique, as far as these bits tell. A route does so once at most.
int visits(const Column& column, const Patch& clique, Bits fixed);

/// What a node's linear program leaves to its children, and to other nodes that are like it.
struct Precedent {
  Tariff tariff;
  /// For each pair: the cost of its cheapest walk there, and how much dearer the tariff made it.
  std::vector<double> costs;
  std::vector<double> margins;
  /// What that added to the bound.
  double lift = 0;
  std::vector<ColumnPtr> columns;
  std::vector<CliquePtr> rows;
};
using PrecedentPtr = std::shared_ptr<const Precedent>;

/// A part of the search: the routes that keep to its restrictions.
struct TreeNode {
  std::vector<Restriction> restrictions;
  /// For each pair, the cheapest walk that keeps to its restriction, or null if not yet known.
  std::vector<ColumnPtr> cheapest;
  /// Proved for all its solutions that beat the incumbent.
  double bound = 0;
  /// The one that has bounded it best, and from which its program starts. May be null.
  PrecedentPtr precedent;
  /// How many of the search's precedents there were when it last looked at them.
  std::int64_t precedents_seen = -1;

  /// Whether it or a node above it has had a linear program.
  bool had_program = false;

  void steer(int place, const Course& course);
  void avoid(int place, const CliquePtr& clique);
};

}  // namespace wideberth

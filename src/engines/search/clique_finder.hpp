#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engines/search/master.hpp"
#include "engines/search/subproblem.hpp"
#include "rules/conflict_graph.hpp"

namespace wideberth {

/// What finding cliques needs whatever the subproblem. For one thread.
struct CliqueSpace {
  explicit CliqueSpace(const Interference& interference)
      : conflicts(interference),
        passed(interference.element_count()),
        covered(interference.element_count()) {}

  ConflictGraph conflicts;
  ElementSet passed;
  ElementSet covered;
};

/// A clique that the walks of this pair and of another both touch.
struct Contact {
  int place;
  CliquePtr clique;
};

/// Finds where columns are in each other's way.
class CliqueFinder {
 public:
  CliqueFinder(const Subproblem& problem, CliqueSpace& space) : problem_(problem), space_(space) {}

  /// Cliques that the shares touch with more weight than `capacity`, away from the known ones. It
  /// may miss some.
  std::vector<CliquePtr> overloaded(std::span<const Share> shares, double capacity,
                                    std::span<const CliquePtr> known);

  /// Some contact between two of the columns, unless there is none.
  std::optional<Contact> contact(std::span<const ColumnPtr> columns);

  /// Adds what a column closes to another pair.
  void add_shadow(const Column& column, int place, ElementSet& shadow);

  [[nodiscard]] Work work() const { return work_; }

 private:
  /// A set of the heaviest 64 shares.
  using Shares = std::uint64_t;

  [[nodiscard]] bool is_measured(Element element) const;
  [[nodiscard]] double weight(Shares shares) const;
  [[nodiscard]] std::vector<const Waiver*> waivers_in_use() const;
  std::vector<Element> heavy_seeds(Element element, const Waiver& waiver, double capacity);
  CliquePtr grow(std::vector<Element> seeds, const Waiver& waiver, std::vector<int> first_places);
  CliquePtr overloaded_at(Element element, const Waiver& waiver, double capacity);

  const Subproblem& problem_;
  CliqueSpace& space_;
  std::span<const Share> shares_;
  FlatMap<Shares> shares_at_;
  Work work_ = 0;
};

}  // namespace wideberth

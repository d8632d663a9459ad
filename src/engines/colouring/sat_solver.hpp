#pragma once

#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/deadline.hpp"

namespace CaDiCaL {
class Solver;
}

namespace wideberth {

/// CaDiCaL. A literal is a variable's number, or its negative for "not".
class SatSolver {
 public:
  static constexpr int always = 1;
  static constexpr int never = -always;

  SatSolver();
  ~SatSolver();
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;

  int new_variable() { return ++variables_; }
  /// At least one must hold.
  void add_clause(std::span<const int> literals);
  void add_clause(std::initializer_list<int> literals) { add_clause(std::span(literals)); }
  void add_at_most(int most, const std::vector<int>& literals);

  struct Attempt {
    /// Whether the clauses can all hold. Nothing if the budget or the time ran out.
    std::optional<bool> fits;
    Work work;
  };
  /// A later call goes on with what this one learnt.
  Attempt solve(Work budget, Work per_conflict, const Deadline& deadline);
  /// After `solve` has returned true, and before any clause is added.
  [[nodiscard]] bool holds(int literal) const;

 private:
  std::unique_ptr<CaDiCaL::Solver> solver_;
  int variables_ = always;
};

}  // namespace wideberth

#pragma once

#include <chrono>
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

  /// A large formula takes about half as long to free as to build, and that must end by the
  /// deadline too.
  [[nodiscard]] double seconds_to_free() const {
    return 0.5 * std::chrono::duration<double>(built_.value_or(Clock::now()) - begun_).count();
  }
  [[nodiscard]] bool is_out_of_time(const Deadline& deadline) const {
    return deadline.expired() || deadline.seconds_left() < seconds_to_free();
  }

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
  using Clock = std::chrono::steady_clock;

  Clock::time_point begun_ = Clock::now();
  std::optional<Clock::time_point> built_;
  std::unique_ptr<CaDiCaL::Solver> solver_;
  int variables_ = always;
};

}  // namespace wideberth

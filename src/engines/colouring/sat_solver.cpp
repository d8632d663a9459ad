#include "engines/colouring/sat_solver.hpp"

#include <algorithm>
#include <cadical.hpp>

namespace wideberth {
namespace {

class Listener : public CaDiCaL::Terminator, public CaDiCaL::Learner {
 public:
  Listener(const Deadline& deadline, std::int64_t& conflicts)
      : deadline_(deadline), conflicts_(conflicts) {}

  bool terminate() override { return deadline_.expired(); }
  /// Each conflict offers one clause.
  bool learning(int /*size*/) override {
    ++conflicts_;
    return false;
  }
  void learn(int /*literal*/) override {}

 private:
  const Deadline& deadline_;
  std::int64_t& conflicts_;
};

/// CaDiCaL 2.2 renamed the call.
void declare_variables(auto& solver, int count) {
  if constexpr (requires { solver.resize(count); }) {
    solver.resize(count);
  } else {
    solver.reserve(count);
  }
}

}  // namespace

SatSolver::SatSolver() : solver_(std::make_unique<CaDiCaL::Solver>()) {
  solver_->set("quiet", 1);
  // Routes start by using nothing. These formulas are small and regular, and a plain search that
  // seldom restarts decides them in half the time that the defaults take.
  for (const char* option : {"phase", "inprocessing", "chrono", "shrink", "target", "rephase",
                             "walk", "stabilize", "lucky"}) {
    solver_->set(option, 0);
  }
  // Dropping learnt clauses goes through the whole formula, which is much larger than they are.
  solver_->set("reduceint", 4000);
  // The variables of the latest conflict come first, which keeps the search in one place.
  solver_->set("score", 0);
  // CaDiCaL 3 would add variables of its own, under numbers that are ours. Others ignore this.
  solver_->set("factor", 0);
  solver_->add(always);
  solver_->add(0);
}

SatSolver::~SatSolver() = default;

void SatSolver::add_clause(std::span<const int> literals) {
  if (std::ranges::find(literals, always) != literals.end()) return;
  for (const int literal : literals) solver_->add(literal);
  solver_->add(0);
}

void SatSolver::add_at_most(int most, const std::vector<int>& literals) {
  // Sinz's counter: at_least[n] holds if n of the literals so far do.
  std::vector<int> at_least(most + 2, never);
  at_least[0] = always;
  for (int i = 0; i < literals.size(); ++i) {
    const int left = static_cast<int>(literals.size()) - 1 - i;
    for (int n = std::min(i + 1, most + 1); n > 0 && n + left > most; --n) {
      const int now = n > most ? never : new_variable();
      add_clause({-at_least[n], now});
      add_clause({-at_least[n - 1], -literals[i], now});
      at_least[n] = now;
    }
  }
}

SatSolver::Attempt SatSolver::solve(Work budget, Work per_conflict, const Deadline& deadline) {
  std::int64_t conflicts = 0;
  if (!built_) built_ = Clock::now();
  const Deadline sooner = deadline.within(deadline.seconds_left() - seconds_to_free());
  Listener listener(sooner, conflicts);
  declare_variables(*solver_, variables_);
  solver_->connect_terminator(&listener);
  solver_->connect_learner(&listener);
  solver_->limit("conflicts", static_cast<int>(std::min<Work>(budget / per_conflict + 1, 1 << 30)));
  const int answer = solver_->solve();
  solver_->disconnect_learner();
  solver_->disconnect_terminator();
  constexpr int satisfiable = 10;
  return {answer == 0 ? std::nullopt : std::optional(answer == satisfiable),
          per_conflict * conflicts};
}

bool SatSolver::holds(int literal) const {
  return (solver_->val(std::abs(literal)) > 0) == (literal > 0);
}

}  // namespace wideberth

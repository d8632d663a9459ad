#include "colouring/sat_solver.hpp"

#include <algorithm>
#include <cadical.hpp>

namespace wideberth {
namespace {

class Watch : public CaDiCaL::Terminator, public CaDiCaL::Learner {
 public:
  Watch(const Deadline& deadline, std::int64_t& conflicts)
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

}  // namespace

SatSolver::SatSolver() : solver_(std::make_unique<CaDiCaL::Solver>()) {
  solver_->set("quiet", 1);
  // Routes start by using nothing. These formulas are small and regular, and a plain search that
  // seldom restarts decides them in half the time that the defaults take.
  for (const char* option :
       {"phase", "inprocessing", "chrono", "shrink", "target", "rephase", "walk"}) {
    solver_->set(option, 0);
  }
  solver_->set("stabilizeonly", 1);
  solver_->add(always);
  solver_->add(0);
}

SatSolver::~SatSolver() = default;

void SatSolver::add_clause(std::initializer_list<int> literals) {
  if (std::ranges::find(literals, always) != literals.end()) return;
  for (const int literal : literals) solver_->add(literal);
  solver_->add(0);
}

std::optional<bool> SatSolver::solve(int conflicts, const Deadline& deadline) {
  Watch watch(deadline, conflicts_);
  solver_->reserve(variables_);
  solver_->connect_terminator(&watch);
  solver_->connect_learner(&watch);
  solver_->limit("conflicts", conflicts);
  const int answer = solver_->solve();
  solver_->disconnect_learner();
  solver_->disconnect_terminator();
  constexpr int satisfiable = 10;
  return answer == 0 ? std::nullopt : std::optional(answer == satisfiable);
}

bool SatSolver::holds(int literal) const {
  return (solver_->val(std::abs(literal)) > 0) == (literal > 0);
}

}  // namespace wideberth

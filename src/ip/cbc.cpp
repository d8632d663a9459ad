// CBC looks at no clock while it loads, scales or factorises a program, and on millions of rows
// each takes seconds. It also keeps global state and prints. So it runs in a child process, which
// reports every solution and bound as it comes, and is killed at the deadline.

#include "ip/cbc.hpp"

#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcModel.hpp>
#include <CoinPackedMatrix.hpp>
#include <OsiClpSolverInterface.hpp>
#include <algorithm>
#include <cmath>

#include "ip/child_process.hpp"

namespace wideberth {
namespace {

/// A report is the status, the bound, and then the values of a new solution if there is one.
void send_report(const SendNumbers& send, Status status, double bound,
                 std::span<const double> values = {}) {
  std::vector<double> report{static_cast<double>(status), bound};
  report.insert(report.end(), values.begin(), values.end());
  send(report);
}

class CbcReporter : public CbcEventHandler {
 public:
  CbcReporter(const CbcModel& model, const SendNumbers& send) : main_(&model), send_(&send) {}

  [[nodiscard]] CbcEventHandler* clone() const override { return new CbcReporter(*this); }

  using CbcEventHandler::event;
  CbcAction event(CbcEvent which) override {
    // Heuristics solve restricted programs with copies of this handler.
    if (model_ != main_) return noAction;
    if (model_->bestSolution() != nullptr && model_->getObjValue() < reported_) {
      reported_ = model_->getObjValue();
      send_report(*send_, Status::Feasible, -infinity,
                  {model_->bestSolution(), static_cast<std::size_t>(model_->getNumCols())});
    }
    if (which == treeStatus)
      send_report(*send_, Status::Unknown, model_->getBestPossibleObjValue());
    return noAction;
  }

 private:
  const CbcModel* main_;
  const SendNumbers* send_;
  double reported_ = infinity;
};

/// CBC's tolerances are absolute, so the largest coefficient is brought to a fixed size. A power of
/// two rounds nothing. The factor is negative if the program maximises.
double objective_scale(const IntegerProgram& program) {
  constexpr int wanted_exponent = 13;
  double largest = 0;
  for (const IntegerProgram::Column& column : program.columns()) {
    largest = std::max(largest, std::abs(column.objective));
  }
  const int exponent = largest > 0 ? std::min(wanted_exponent - std::ilogb(largest), 1000) : 0;
  return std::ldexp(program.maximises ? -1 : 1, exponent);
}

void load_program(const IntegerProgram& program, double scale, OsiClpSolverInterface& solver) {
  std::vector<double> lower, upper, objective;
  for (const IntegerProgram::Column& column : program.columns()) {
    lower.push_back(column.lower);
    upper.push_back(column.upper);
    objective.push_back(scale * column.objective);
  }
  std::vector<double> row_lower, row_upper, factors;
  std::vector<int> columns;
  std::vector<CoinBigIndex> starts{0};
  for (std::size_t row = 0; row < program.rows().size(); ++row) {
    row_lower.push_back(std::max(program.rows()[row].lower, -COIN_DBL_MAX));
    row_upper.push_back(std::min(program.rows()[row].upper, COIN_DBL_MAX));
    for (const auto [column, factor] : program.terms(row)) {
      columns.push_back(column);
      factors.push_back(factor);
    }
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
  }
  const CoinPackedMatrix matrix(false, static_cast<int>(lower.size()),
                                static_cast<int>(row_lower.size()), starts.back(), factors.data(),
                                columns.data(), starts.data(), nullptr);
  solver.loadProblem(matrix, lower.data(), upper.data(), objective.data(), row_lower.data(),
                     row_upper.data());
  for (int column = 0; column < lower.size(); ++column) solver.setInteger(column);
}

void branch_and_bound(const IntegerProgram& program, double scale, const CbcOptions& options,
                      const SendNumbers& send) {
  OsiClpSolverInterface solver;
  load_program(program, scale, solver);
  CbcModel model(solver);
  model.setLogLevel(0);
  model.solver()->messageHandler()->setLogLevel(0);
  model.initialSolve();
  if (model.isInitialSolveProvenOptimal()) {
    send_report(send, Status::Unknown, model.solver()->getObjValue());
  }

  model.setCutoffIncrement(1e-7);
  if (options.stop_at_first) model.setMaximumSolutions(1);
  CbcRounding rounding(model);
  model.addHeuristic(&rounding);
  CbcHeuristicDiveCoefficient diving(model);
  model.addHeuristic(&diving);
  if (!options.start.empty()) {
    const std::vector<double> values(options.start.begin(), options.start.end());
    model.setBestSolution(values.data(), static_cast<int>(values.size()), COIN_DBL_MAX, true);
  }
  const CbcReporter reporter(model, send);
  model.passInEventHandler(&reporter);
  model.branchAndBound();

  if (model.bestSolution() != nullptr) {
    const bool proved = model.isProvenOptimal();
    send_report(send, proved ? Status::Optimal : Status::Feasible,
                proved ? model.getObjValue() : -infinity,
                {model.bestSolution(), program.columns().size()});
  } else if (model.isProvenInfeasible() && options.start.empty()) {
    send_report(send, Status::Infeasible, -infinity);
  }
}

}  // namespace

ProgramSolution solve_with_cbc(const IntegerProgram& program, const CbcOptions& options,
                               const Deadline& deadline) {
  ProgramSolution solution{options.start.empty() ? Status::Unknown : Status::Feasible,
                           options.start};
  const double scale = objective_scale(program);
  const auto receive = [&](std::span<const double> report) {
    const auto status = static_cast<Status>(report[0]);
    if (status != Status::Unknown) solution.status = status;
    // The margin covers the tolerances of the simplex method.
    const double bound = (report[1] - 1e-6 * std::abs(report[1]) - 1e-3) / scale;
    if (!program.maximises) solution.bound = std::max(solution.bound, bound);
    if (report.size() > 2) solution.values.clear();
    for (const double value : report.subspan(2)) solution.values.push_back(std::lround(value));
  };
  run_in_child([&](const SendNumbers& send) { branch_and_bound(program, scale, options, send); },
               receive, deadline);
  return solution;
}

}  // namespace wideberth

#include "search/linear_program.hpp"

#include <ClpSimplex.hpp>

namespace wideberth {

LinearProgram::LinearProgram() : simplex_(std::make_unique<ClpSimplex>()) {
  simplex_->setLogLevel(0);
  simplex_->scaling(0);
}

LinearProgram::~LinearProgram() = default;

void LinearProgram::reset(int equations) {
  const std::vector<double> ones(equations, 1.0);
  const int start = 0;
  simplex_->loadProblem(0, equations, &start, nullptr, nullptr, nullptr, nullptr, nullptr,
                        ones.data(), ones.data());
  simplex_->setRandomSeed(1);
}

void LinearProgram::add_rows(const Batch& rows) {
  const std::vector<double> lower(rows.size(), -COIN_DBL_MAX);
  const std::vector<double> upper(rows.size(), 1.0);
  simplex_->addRows(rows.size(), lower.data(), upper.data(), rows.starts.data(),
                    rows.indices.data(), rows.values.data());
}

void LinearProgram::add_columns(const Batch& columns, std::span<const double> costs) {
  simplex_->addColumns(columns.size(), nullptr, nullptr, costs.data(), columns.starts.data(),
                       columns.indices.data(), columns.values.data());
}

void LinearProgram::set_cost(int column, double cost) {
  simplex_->setObjectiveCoefficient(column, cost);
}

void LinearProgram::set_upper(int column, double upper) { simplex_->setColumnUpper(column, upper); }

bool LinearProgram::solve() {
  simplex_->setMaximumIterations(1000 + 20 * (simplex_->numberRows() + simplex_->numberColumns()));
  simplex_->primal();
  return simplex_->isProvenOptimal();
}

double LinearProgram::value(int column) const { return simplex_->primalColumnSolution()[column]; }
double LinearProgram::dual(int row) const { return simplex_->dualRowSolution()[row]; }
double LinearProgram::reduced_cost(int column) const { return simplex_->dualColumnSolution()[column]; }
double LinearProgram::activity(int row) const { return simplex_->primalRowSolution()[row]; }
int LinearProgram::pivots() const { return simplex_->numberIterations(); }

}  // namespace wideberth

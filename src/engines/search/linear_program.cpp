#include "engines/search/linear_program.hpp"

#include <ClpSimplex.hpp>

namespace wideberth {

LinearProgram::LinearProgram(int most_dense_entries) : most_dense_entries_(most_dense_entries) {}

LinearProgram::~LinearProgram() = default;

void LinearProgram::reset(int equations) {
  clp_.reset();
  clp_columns_.clear();
  clp_slacks_.clear();
  tableau_.reset(equations);
  equations_ = row_count_ = equations;
  costs_ = {};
  pending_.clear();
}

void LinearProgram::add_rows(const SparseVectors& rows) {
  pending_.push_back({rows, true});
  row_count_ += rows.size();
  hand_over_if_large();
  if (!clp_) tableau_.add_rows(rows);
}

void LinearProgram::add_columns(const SparseVectors& columns, std::span<const double> costs) {
  pending_.push_back({columns, false});
  costs_.columns.insert(costs_.columns.end(), costs.begin(), costs.end());
  hand_over_if_large();
  if (!clp_) tableau_.add_columns(columns);
}

void LinearProgram::hand_over_if_large() {
  if (!clp_ && row_count_ * costs_.columns.size() > most_dense_entries_) hand_over();
}

void LinearProgram::hand_over() {
  clp_ = std::make_unique<ClpSimplex>();
  clp_->setLogLevel(0);
  clp_->scaling(0);
  const std::vector<double> ones(equations_, 1.0);
  const std::vector<int> starts(equations_ + 1);
  clp_->addRows(equations_, ones.data(), ones.data(), starts.data(), nullptr, nullptr);
}

void LinearProgram::give_clp_rows(SparseVectors rows) {
  for (int& column : rows.indices) column = clp_columns_[column];
  SparseVectors slacks;
  for (int i = 0; i < rows.size(); ++i) {
    clp_slacks_.push_back(clp_->numberColumns() + slacks.size());
    for (const double sign : {1.0, -1.0}) {
      slacks.add(clp_->numberRows() + i, sign);
      slacks.close();
    }
  }
  const std::vector<double> ones(rows.size(), 1.0);
  clp_->addRows(rows.size(), ones.data(), ones.data(), rows.starts.data(), rows.indices.data(),
                rows.values.data());
  give_clp_columns(slacks);
}

void LinearProgram::give_clp_columns(const SparseVectors& columns) {
  clp_->addColumns(columns.size(), nullptr, nullptr, nullptr, columns.starts.data(),
                   columns.indices.data(), columns.values.data());
}

bool LinearProgram::solve() {
  if (!clp_ && !tableau_.solve(costs_, solution_)) hand_over();
  return !clp_ || solve_by_clp();
}

bool LinearProgram::solve_by_clp() {
  for (auto& [vectors, are_rows] : std::exchange(pending_, {})) {
    if (are_rows) {
      give_clp_rows(std::move(vectors));
      continue;
    }
    for (int i = 0; i < vectors.size(); ++i) clp_columns_.push_back(clp_->numberColumns() + i);
    give_clp_columns(vectors);
  }
  for (std::size_t i = 0; i < clp_columns_.size(); ++i)
    clp_->setObjectiveCoefficient(clp_columns_[i], costs_.columns[i]);
  for (std::size_t i = 0; i < clp_slacks_.size(); ++i) {
    clp_->setObjectiveCoefficient(clp_slacks_[i], -costs_.rows[i].least);
    clp_->setObjectiveCoefficient(clp_slacks_[i] + 1, costs_.rows[i].most);
  }
  clp_->setMaximumIterations(1000 + 5 * row_count_);
  clp_->primal();

  const double* values = clp_->primalColumnSolution();
  solution_ = {.duals = {clp_->dualRowSolution(), clp_->dualRowSolution() + row_count_},
               .slacks = std::vector<double>(equations_),
               .pivots = clp_->numberIterations()};
  for (const int column : clp_columns_) {
    solution_.values.push_back(values[column]);
    solution_.reduced_costs.push_back(clp_->dualColumnSolution()[column]);
  }
  for (const int room : clp_slacks_) solution_.slacks.push_back(values[room] - values[room + 1]);
  return clp_->isProvenOptimal();
}

}  // namespace wideberth

#pragma once

#include "wideberth/survey.hpp"

namespace wideberth {

/// Answers single pairs of a survey, from any thread. The survey must outlive it.
class PairSolver {
 public:
  explicit PairSolver(const Survey& survey);

  [[nodiscard]] Problem problem_of(int pair) const;
  /// Works on the calling thread alone.
  [[nodiscard]] SurveyRow answer(int pair, Options options) const;

 private:
  const Survey& survey_;
  /// The survey's problem without its pairs, which are too many to copy for each.
  Problem rules_;
};

/// Throws the `InputError` that the first pair would throw, before any file is touched.
void check_survey(const Survey& survey, const SurveyOptions& options);

}  // namespace wideberth

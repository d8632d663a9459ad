#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "wideberth/survey.hpp"

namespace wideberth {

/// The rows of a survey so far, at most one for each pair. With a file, they outlast the process.
class SurveyLog {
 public:
  /// Takes up the rows in `file`, unless that is empty, and keeps other surveys out of it. Throws
  /// `InputError`, and then leaves the file as it was. The survey must outlive the log.
  SurveyLog(const Survey& survey, const std::filesystem::path& file);
  ~SurveyLog();
  SurveyLog(const SurveyLog&) = delete;
  SurveyLog& operator=(const SurveyLog&) = delete;

  [[nodiscard]] int size() const { return static_cast<int>(rows_.size()); }
  /// The pairs without a row, in order.
  [[nodiscard]] std::vector<int> missing() const;

  void add(SurveyRow row);
  /// Hands over the rows in order, sorts the file and lets go of it.
  [[nodiscard]] std::vector<SurveyRow> finish();

 private:
  class File;

  std::vector<SurveyRow> rows_;
  std::vector<bool> has_row_;
  std::unique_ptr<File> file_;
};

}  // namespace wideberth

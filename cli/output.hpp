#pragma once

#include <filesystem>
#include <vector>

#include "arguments.hpp"
#include "console.hpp"
#include "wideberth/write.hpp"

namespace wideberth::cli {

/// Throws `InputError` if `path` cannot be written, or is one of the inputs.
void check_destination(const std::filesystem::path& path,
                       const std::vector<std::filesystem::path>& inputs);

/// Prints the content if the path is empty.
void print_or_write(const std::filesystem::path& path, std::string_view content);

/// Where an answer goes: standard output, and any number of files.
class Output {
 public:
  explicit Output(Subject subject) : subject_(subject) {}

  /// --json and -o, whose help lists the extensions.
  void add_options(Arguments& arguments, const char* file_help);

  /// These two throw what writing would throw, before any time is spent.
  void check_paths(const std::vector<std::filesystem::path>& inputs) const;
  void check_formats(const Network& network) const;

  /// Of the files.
  [[nodiscard]] std::vector<Format> formats() const;

  template <typename Answer>
  void deliver(const Question& question, const Answer& answer) const {
    show(question, answer);
    for (const auto& file : files_) {
      write_file(file, render(question, answer, format_of(file, subject_)));
    }
  }

  /// On standard output only.
  template <typename Answer>
  void show(const Question& question, const Answer& answer) const {
    print(render(question, answer, json_ ? Format::Json : Format::Text));
  }

 private:
  Subject subject_;
  bool json_ = false;
  std::vector<std::filesystem::path> files_;
};

}  // namespace wideberth::cli

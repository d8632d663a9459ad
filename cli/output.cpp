#include "output.hpp"

#include "wideberth/front_end.hpp"

namespace wideberth::cli {

void check_destination(const std::filesystem::path& path,
                       const std::vector<std::filesystem::path>& inputs) {
  check_writable(path);
  for (const auto& input : inputs) {
    std::error_code absent;
    if (!std::filesystem::equivalent(path, split_layer(input).file, absent)) continue;
    throw InputError(path.string() + ": this is an input, which the output would replace");
  }
}

void print_or_write(const std::filesystem::path& path, std::string_view content) {
  if (path.empty()) {
    print(content);
  } else {
    write_file(path, content);
  }
}

void Output::add_options(Arguments& arguments, const char* file_help) {
  arguments.section("Output");
  arguments.flag("--json", "Print JSON in place of the table", json_);
  arguments.many({"-o,--output", "FILE", file_help}, onto(files_));
}

void Output::check_paths(const std::vector<std::filesystem::path>& inputs) const {
  for (const auto& file : files_) {
    static_cast<void>(format_of(file, subject_));
    check_destination(file, inputs);
  }
}

std::vector<Format> Output::formats() const {
  std::vector<Format> formats;
  formats.reserve(files_.size());
  for (const auto& file : files_) formats.push_back(format_of(file, subject_));
  return formats;
}

void Output::check_formats(const Network& network) const {
  for (const auto& file : files_) {
    blaming(file.string(), [&] { check_format(format_of(file, subject_), network); });
  }
}

}  // namespace wideberth::cli

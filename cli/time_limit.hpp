#pragma once

#include <chrono>
#include <csignal>
#include <functional>

#include "arguments.hpp"
#include "wideberth/solve.hpp"
#include "wideberth/write.hpp"

namespace wideberth::cli {

/// --engine, --time-limit, --gap, --threads and --seed. An empty heading hides them from the help.
void add_search_options(Arguments& arguments, Options& options, const char* heading = "Search");

/// Holds a whole run to its time limit. While it lives, Ctrl-C and SIGTERM end the run as the limit
/// would, and a second Ctrl-C ends the process.
class TimeLimit {
 public:
  explicit TimeLimit(double seconds);
  ~TimeLimit();
  TimeLimit(const TimeLimit&) = delete;
  TimeLimit& operator=(const TimeLimit&) = delete;

  [[nodiscard]] double elapsed() const;
  /// For `ReadOptions::interrupted`.
  [[nodiscard]] std::function<bool()> poll() const;
  /// Gives a search what reading has left, less the time that writing the files needs.
  [[nodiscard]] Options for_search(Options options, const std::vector<Format>& files,
                                   std::size_t pair_count) const;

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double seconds_;
  struct sigaction earlier_interrupt_ {};
  struct sigaction earlier_terminate_ {};
};

}  // namespace wideberth::cli

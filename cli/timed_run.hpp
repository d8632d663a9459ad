#pragma once

#include <optional>
#include <utility>

#include "input.hpp"
#include "output.hpp"
#include "progress_line.hpp"
#include "time_limit.hpp"

namespace wideberth::cli {

inline const auto& warnings_of(const Question& /*question*/, const Result& result) {
  return result.warnings;
}
inline const auto& warnings_of(const Question& question, const Tradeoff& /*tradeoff*/) {
  return question.warnings;
}

/// Reads the question, gives `search` the time that is left, and delivers what it returns. If time
/// runs out while reading, the answer is an empty one, and files are left as they are.
template <typename Answer, typename Search>
Answer timed_run(const Input& input, const Output& output, const Options& options, Search search) {
  output.check_paths(input.files());
  const TimeLimit limit(options.time_limit);
  std::optional<ProgressLine> progress(std::in_place, limit);
  try {
    const Question question = input.ask(limit.poll());
    Options timed = limit.for_search(options, output.formats(), question.problem.pairs.size());
    timed.on_progress = progress->follower(question);
    Answer answer = search(question, timed);
    progress.reset();
    warn(warnings_of(question, answer));
    output.deliver(question, answer);
    return answer;
  } catch (const Interrupted&) {
    progress.reset();
    warn({"the run was stopped while reading, so no file is written"});
    output.show(Question{Network(NetworkData{})}, Answer{});
    return {};
  }
}

}  // namespace wideberth::cli

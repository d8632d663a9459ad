#include "commands.hpp"
#include "timed_run.hpp"

namespace wideberth::cli {
namespace {

constexpr const char* tradeoff_examples = R"(Example:
  What a main and a backup route cost at every separation, as a table and a plot:
    wideberth tradeoff examples/fibre.geojson --pair Lisbon Warsaw --routes 2 \
        --terminal-radius 300km -o price.svg -o price.csv

Exit status: 0 steps found, 1 no disjoint routes exist, 2 bad input, 3 out of time.
)";

}  // namespace

Exit tradeoff_command(Arguments& arguments) {
  Input input;
  Output output(Subject::Tradeoff);
  Options options;
  input.add_network(arguments);
  input.add_pair_options(arguments);
  input.add_rule_options(arguments);
  output.add_options(arguments, ".svg .csv .json or .txt; repeatable");
  add_search_options(arguments, options);
  input.add_reading_options(arguments);
  if (!arguments.parse(tradeoff_examples)) return Exit::Yes;

  const auto search = [](const Question& question, const Options& timed) {
    return tradeoff(question, timed);
  };
  const auto stairs = timed_run<Tradeoff>(input, output, options, search);
  if (!stairs.steps.empty()) return Exit::Yes;
  return stairs.complete ? Exit::No : Exit::Unknown;
}

}  // namespace wideberth::cli

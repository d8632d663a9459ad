#include "commands.hpp"
#include "timed_run.hpp"

namespace wideberth::cli {
namespace {

constexpr const char* solve_examples = R"(Examples:
  A main and a backup route, 40 km apart, on a map:
    wideberth solve examples/fibre.geojson --pair Lisbon Warsaw --routes 2 \
        --separation 40km -o routes.svg
  As far apart as they can be:
    wideberth solve examples/fibre.geojson --pair Lisbon Warsaw --routes 2 \
        --objective widest --terminal-radius 300km
  As many radio links as fit without interfering:
    wideberth solve examples/radios.csv --connect radius:14 --distance nodes \
        --separation 10 --pairs examples/radio-pairs.csv --objective most-pairs

Exit status: 0 routes found, 1 proved impossible, 2 bad input, 3 out of time.
)";

Exit exit_for(Status status) {
  if (status == Status::Unknown) return Exit::Unknown;
  return status == Status::Infeasible ? Exit::No : Exit::Yes;
}

}  // namespace

Exit solve_command(Arguments& arguments) {
  Input input;
  Output output(Subject::Result);
  Options options;
  bool no_explain = false;
  input.add_network(arguments);
  input.add_pair_options(arguments);
  input.add_goal_options(arguments);
  input.add_rule_options(arguments);
  output.add_options(arguments, ".svg .html .json .geojson .gpkg .kml .csv or .txt; repeatable");
  add_search_options(arguments, options);
  arguments.flag("--no-explain", "Spend no time on why there are no routes", no_explain);
  input.add_reading_options(arguments);
  if (!arguments.parse(solve_examples)) return Exit::Yes;
  options.explain = !no_explain;

  const auto search = [&](const Question& question, const Options& timed) {
    output.check_formats(question.network);
    return solve(question, timed);
  };
  return exit_for(timed_run<Result>(input, output, options, search).status);
}

}  // namespace wideberth::cli

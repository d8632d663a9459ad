#include "wideberth/generate.hpp"

#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace wideberth::cli {
namespace {

constexpr const char* generate_examples = R"(Examples:
  A network like those of Ishihara and Kobayashi's simulation:
    wideberth generate --nodes 270 --pairs 5 --seed 1 -o random.json
  A larger one whose pairs are known to fit:
    wideberth generate --nodes 5000 --pairs 40 --planted 15 -o planted.json
)";

}  // namespace

Exit generate_command(Arguments& arguments) {
  GenerateOptions options;
  std::filesystem::path file;
  arguments.one({"--nodes", "N", "Default 270"}, into(options.nodes, to_count));
  arguments.one({"--pairs", "N", "Default 4"}, into(options.pairs, to_count));
  arguments.one({"--seed", "N", "Default 0"}, into(options.seed, to_seed));
  arguments.one(
      {"--planted", "REACH", "Only pairs that fit together, with ends at most REACH apart"},
      into(options.reach, to_number));
  arguments.one({"-o,--output", "FILE", "A .json file, in place of standard output"}, into(file));
  if (!arguments.parse(generate_examples)) return Exit::Yes;
  if (!file.empty()) {
    static_cast<void>(format_of(file, Subject::Instance));
    check_writable(file);
  }

  const Instance instance = generate(options);
  keep_until_exit(instance.network);
  warn(instance.warnings);
  print_or_write(file, instance_json(instance.network, instance.problem));
  return Exit::Yes;
}

}  // namespace wideberth::cli

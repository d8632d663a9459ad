#include "commands.hpp"
#include "console.hpp"
#include "input.hpp"
#include "wideberth/write.hpp"

namespace wideberth::cli {
namespace {

constexpr const char* info_examples = R"(Examples:
    wideberth info examples/fibre.geojson
    wideberth info examples/radios.csv --connect delaunay --json
)";

}  // namespace

Exit info_command(Arguments& arguments) {
  Input input;
  bool json = false;
  input.add_network(arguments);
  arguments.flag("--json", "Print JSON in place of the table", json);
  input.add_reading_options(arguments);
  if (!arguments.parse(info_examples)) return Exit::Yes;

  print(render(describe(input.read()), json ? Format::Json : Format::Text));
  return Exit::Yes;
}

}  // namespace wideberth::cli

#include "calls.hpp"

#include <fmt/core.h>

#include <ctime>

#include "wideberth/query.hpp"

namespace wideberth {

void probe_calls(const std::vector<std::string>& words) {
  const Network network =
      read_instance(words.at(0), {.distance_has_unit = has_unit(words.at(1))}).network;
  const double separation = parse_length(words.at(1), network.space());
  const int routes = std::stoi(words.at(2));
  const auto ask_all_pairs = [&] {
    double total = 0;
    for (NodeId source = 0; source < network.nodes().size(); ++source) {
      for (NodeId target = source + 1; target < network.nodes().size(); ++target) {
        const Problem problem{std::vector<Pair>(routes, {source, target}), separation};
        total += solve(network, problem, {.threads = 1}).cost.value_or(0);
      }
    }
    return total;
  };
  ask_all_pairs();  // builds the indexes
  const std::clock_t start = std::clock();
  const double total = ask_all_pairs();
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  fmt::print(R"({{"seconds": {}, "cost": {}}})", seconds, total);
}

}  // namespace wideberth

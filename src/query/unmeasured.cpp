#include "query/unmeasured.hpp"

#include <fmt/core.h>

#include "io/write/words.hpp"
#include "network/checked_problem.hpp"
#include "network/words.hpp"

namespace wideberth {

std::optional<std::string> disclaim_unmeasured(const Problem& problem, const Space& space,
                                               double unmeasured, bool separated,
                                               std::optional<Approach>& closest) {
  if (!is_mostly_hidden(unmeasured)) return std::nullopt;
  constexpr double nearly_all = 0.75;
  if (unmeasured > nearly_all && separated && problem.objective != Objective::Widest)
    closest.reset();
  const double radius = terminal_radius_of(problem);
  return fmt::format(
      "the terminal radius of {} hides {} of the routes, and nothing is measured there: give a "
      "smaller --terminal-radius",
      length_text(radius, space), share_text(unmeasured));
}

}  // namespace wideberth

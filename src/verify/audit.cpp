#include "verify/audit.hpp"

#include "verify/paths.hpp"
#include "verify/separation.hpp"
#include "verify/sharing.hpp"
#include "verify/tracks.hpp"

namespace wideberth {

Audit audit(const CheckedProblem& problem, const std::vector<Route>& routes) {
  Audit found;
  found.routes = check_paths(problem, routes, found.faults);
  for (const Route& route : found.routes) found.cost += route.cost;

  const Tracks tracks(problem, found.routes);
  check_sharing(problem, tracks, found.faults);
  if (problem.has_distance()) check_separation(problem, tracks, found);
  return found;
}

Audit verify(const Network& network, const Problem& problem, const std::vector<Route>& routes) {
  return audit(CheckedProblem(network, problem), routes);
}

}  // namespace wideberth

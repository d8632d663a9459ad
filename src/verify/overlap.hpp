#pragma once

#include <string>
#include <vector>

#include "network/checked_problem.hpp"
#include "verify/disc.hpp"
#include "verify/tracks.hpp"
#include "wideberth/verify.hpp"

namespace wideberth {

/// What is not measured round a common terminal.
Disc terminal_disc(const CheckedProblem& problem, NodeId terminal);

/// Measures the audit's routes against each other and against those to avoid. Returns the rules
/// between them that are broken, in words.
std::vector<std::string> measure_overlap(const CheckedProblem& problem, const Tracks& tracks,
                                         Audit& audit);

/// `both` names the two tracks.
std::string too_close_fault(const CheckedProblem& problem, const std::string& both, const Gap& gap);

}  // namespace wideberth

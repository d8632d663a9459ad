#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engines/search/clique_finder.hpp"
#include "engines/search/master.hpp"

namespace wideberth {

/// The priced clique that is most evenly contested, as a contact whose first pair has a claim on
/// it.
std::optional<Contact> contested_clique(const Subproblem& problem, const Master& master,
                                        std::span<const Share> shares);

/// Either the contact's first pair avoids its clique, or all the others do.
std::vector<TreeNode> branch_on_clique(const Subproblem& problem, const TreeNode& node,
                                       const Contact& contact);

}  // namespace wideberth

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "wideberth/network.hpp"

namespace wideberth {

/// The node that a `Query` means by `place`: a name, or a position that starts with "@". How far
/// a position was moved is added to `warnings`. Throws `InputError`.
NodeId find_place(const Network& network, std::string_view place,
                  std::vector<std::string>& warnings);

}  // namespace wideberth

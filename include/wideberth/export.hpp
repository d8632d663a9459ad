#pragma once

#include <string>

#include "wideberth/network.hpp"
#include "wideberth/problem.hpp"

namespace wideberth {

/// docs/integer-programs.md states both, with the names of their variables.
enum class Model {
  Paper,   ///< Ishihara and Kobayashi's program (I), or (II) under `MostPairs`
  Strong,  ///< a smaller and much tighter one, with winding rows
};

enum class ModelFormat { Lp, Mps };

/// The problem as an integer program for another solver: the content of an LP or a free MPS file.
/// Its optimum is the least cost, or under `MostPairs` the greatest number of pairs. Throws
/// `InputError` under `Widest`, and if the program would be past the size that the docs state.
[[nodiscard]] std::string export_model(const Network& network, const Problem& problem, Model model,
                                       ModelFormat format);

}  // namespace wideberth

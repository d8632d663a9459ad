#pragma once

#include <memory>
#include <optional>

#include "engines/colouring/colouring.hpp"
#include "engines/colouring/filling.hpp"
#include "engines/heuristic/negotiation.hpp"
#include "engines/heuristic/shoving.hpp"
#include "engines/portfolio/decomposition.hpp"
#include "engines/portfolio/incumbent.hpp"
#include "engines/portfolio/neighbourhoods.hpp"

namespace wideberth {

/// The ways to better an incumbent. Each advances by about the work that it is given, and returns
/// the work done. It is set up when it is first needed.
class Methods {
 public:
  Methods(Router& router, Incumbent& best, std::uint64_t seed)
      : router_(router), spaces_(router.workers()), best_(best), seed_(seed) {}

  /// Routes each pair alone, and repeated pairs together. The other methods need this to have
  /// succeeded. With a run, the flow engine separates the repeated pairs.
  std::optional<Work> start(Run* for_flow);
  /// With `repairs`, conflicts that last go to the exact search.
  Work negotiate(Work budget, bool repairs);
  /// Negotiates room for routes that already wind as they should.
  Work realise(const Layout& sketch, Work budget);
  /// Does nothing where it does not apply.
  Work shove(Work budget);
  /// Returns whether the colouring applies.
  bool set_up_colouring();
  Work colour(Work budget);
  [[nodiscard]] double seconds_to_free() const {
    return colouring_ ? colouring_->seconds_to_free() : 0;
  }
  /// Returns whether the filling applies.
  bool set_up_filling();
  Work fill(Work budget);
  /// `ideal` has the routes that pairs would like.
  Work improve(Work budget, const Layout& ideal);
  [[nodiscard]] bool can_improve() const {
    return !neighbourhoods_ || !neighbourhoods_->is_exhausted();
  }
  /// It leaves the incumbent alone until `heed_search`, so another method may run beside it.
  Decomposition& search() { return *decomposition_; }
  void heed_search();

 private:
  Router& router_;
  SearchSpaces spaces_;
  Incumbent& best_;
  std::uint64_t seed_;
  Layout lone_;
  std::optional<Negotiation> negotiation_;
  std::optional<Shoving> shoving_;
  std::unique_ptr<Colouring> colouring_;
  std::unique_ptr<Filling> filling_;
  std::optional<Neighbourhoods> neighbourhoods_;
  std::optional<Decomposition> decomposition_;
};

}  // namespace wideberth

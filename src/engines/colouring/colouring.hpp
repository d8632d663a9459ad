#pragma once

#include <memory>
#include <vector>

#include "engines/colouring/faces.hpp"
#include "engines/colouring/sat_solver.hpp"
#include "engines/colouring/straits.hpp"
#include "routing/router.hpp"

namespace wideberth {

/// Decides whether all pairs fit in a drawn network, as a problem of satisfiability.
///
/// Two paths between the same terminals differ by cycles, and in the plane cycles are the borders
/// of sets of faces. So fix one path for each pair, and give each face a colour for that pair,
/// black or white: flipping the fixed path along every border between the colours yields each other
/// path, perhaps with stray cycles, and never anything that fails to join the terminals. All
/// constraints are then local, and the colours say who goes round whom. Where routes barely fit or
/// barely fail, clause learning on this form is far quicker than any linear program, whose
/// fractions slip past each other.
class Colouring {
 public:
  /// Constraints that the others imply. They shorten proofs, and change no answer.
  struct Hints {
    bool crossings;
    bool straits;
  };

  /// Null unless the network is small enough and has faces, and routes share no nodes. `paths` has
  /// one for each pair.
  static std::unique_ptr<Colouring> make(Router& router, const Layout& paths,
                                         Hints hints = {true, true});
  explicit Colouring(Router& router) : router_(router), model_(router.model()) {}

  /// Goes on for about this much work. Returns the work done. It gives up for good if only the
  /// routes' limits are in the way.
  Work run(Work budget);

  [[nodiscard]] double seconds_to_free() const { return solver_.seconds_to_free(); }
  [[nodiscard]] bool is_refuted() const { return refuted_; }
  /// Valid routes once they are found, and until then none.
  [[nodiscard]] const Layout& solution() const { return solution_; }

 private:
  [[nodiscard]] bool is_out_of_time() const { return solver_.is_out_of_time(router_.deadline()); }
  void add_colours(const Faces& faces, const LaidRoute& path);
  void heed_one_way_edges(int pair);
  void forbid_odd_crossing(const Faces& faces, const LaidRoute& one, const LaidRoute& other);
  void limit_crossings(const Strait& strait);
  bool keep_apart_at_nodes();
  void keep_apart(const LaidRoute& one, const LaidRoute& other);
  void lead_on(int pair);
  void read_routes();

  Router& router_;
  const RoutingModel& model_;
  SatSolver solver_;
  /// For each pair and element, a literal that holds if its route passes there.
  std::vector<std::vector<int>> passes_;
  /// For each pair and face, a literal that holds if it is black.
  std::vector<std::vector<int>> colours_;
  bool refuted_ = false;
  bool is_stuck_ = false;
  Layout solution_;
};

}  // namespace wideberth

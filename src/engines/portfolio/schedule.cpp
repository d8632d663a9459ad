#include "engines/portfolio/schedule.hpp"

#include <algorithm>

#include "engines/portfolio/methods.hpp"

namespace wideberth {
namespace {

/// What a method may have spent so far: so much for each step of the search and of the start.
struct Weight {
  double per_search;
  double per_start;
};

struct Weights {
  Weight negotiating;
  Weight improving;
};

/// Among few pairs the search is also the best way to routes, so the others get little.
constexpr Weights among_few{.negotiating = {0.25, 4}, .improving = {0.1, 0}};
/// Among many it only proves bounds, and routes must come from the others.
constexpr Weights among_many{.negotiating = {8, 80}, .improving = {1, 20}};
/// On planted instances with 40 nodes to a pair, the first is the quicker up to 48 pairs, they are
/// level from 64 to 128, and the second wins from 200. Past 64 the search has no crossing bits.
constexpr int most_of_few = most_bits;

/// The search meets its first solution only near its end, but long before that it knows how good
/// routes wind.
constexpr Weight realising{0.1, 0};

/// More negotiation, in starts, where routes would end the question or spare the colouring.
constexpr double head_start_for_any = 4;
constexpr double head_start_on_colouring = 10;
/// Shoving mostly finds routes at once or not at all, so it soon makes way for the colouring.
constexpr double shoving_before_colouring = 1;
constexpr double shoving_beside_colouring = 0.3;
/// Where routes are hard to find, the colouring mostly decides before the search. Side by side they
/// have a thread each, and the colouring's steps are the shorter by this much.
constexpr double colouring_per_search = 6;
constexpr double colouring_beside_search = 4;
/// While the search waits for it, in its own set-ups.
constexpr Work colouring_head_start = 4;
/// A colouring this small takes less time than a few linear programs for this many pairs.
constexpr Work small_set_up = 1'000'000;
constexpr int least_pairs_to_colour_first = 4;
/// The filling soon ends where its guess is wrong, and nothing rivals it where it is right.
constexpr Work filling_head_start = 50;
constexpr double filling_per_search = 8;
/// Enough for most questions of the paper's size, and until then a second thread gains nothing.
constexpr Work first_turn = 50'000;
constexpr Work long_search = 300'000;

class Schedule {
 public:
  Schedule(const CheckedProblem& problem, const Request& request, Run& run, Portfolio::Aim aim)
      : model_(problem),
        run_(run),
        request_(request),
        aim_(aim),
        last_work_(run.work + request.budget),
        router_(model_, run.workers, run.deadline),
        best_{model_, request.cutoff},
        methods_(router_, best_, run.options.seed) {}

  Outcome solve() {
    run_.work += 100 + model_.element_count() / 8;
    const std::optional<Work> started = methods_.start(aim_.uses_flow ? &run_ : nullptr);
    if (!started) return best_.outcome();
    charge(started_, *started);
    if (!request_.start.empty()) best_.adopt(router_.lay(request_.start));
    if (best_.routes) report();
    const Deadline whole = run_.deadline;
    for (Work turn = first_turn; !is_over(); turn = std::min(turn, unlimited_work / 4)) {
      const bool beside = is_long();
      beside ? side_by_side(turn) : one_after_another(turn);
      // Side by side, one may settle the question while the other still has its turn to end.
      turn += beside ? turn / 4 : turn;
      report();
      run_.deadline = whole.within(whole.seconds_left() - methods_.seconds_to_free());
    }
    run_.deadline = whole;
    return best_.outcome();
  }

 private:
  /// What a method may spend to bring its work up to its due.
  [[nodiscard]] Work allowance(Work due, Work spent) const {
    return std::min(due - spent, last_work_ - run_.work);
  }
  [[nodiscard]] Work due(Weight weight) const {
    return static_cast<Work>(weight.per_search * static_cast<double>(searched_) +
                             weight.per_start * static_cast<double>(started_));
  }
  void charge(Work& account, Work work) {
    account += work;
    run_.work += work;
  }

  [[nodiscard]] bool has_many_pairs() const { return model_.pair_count() > most_of_few; }
  [[nodiscard]] Weights weights() const { return has_many_pairs() ? among_many : among_few; }

  /// Few pairs give the methods that find routes nothing to share out among threads. So once a run
  /// has lasted a while, they take one thread and the search the others.
  [[nodiscard]] bool is_long() const {
    return !has_many_pairs() && aim_.proves && searched_ > long_search;
  }

  void side_by_side(Work turn) {
    // Each works on its own copy of what the other changes.
    const Layout ideal = methods_.search().layout();
    const std::optional<Layout> sketch = methods_.search().take_sketch();
    std::optional<Occupancy> known = best_.routes;
    const Decomposition::Turn part = part_for(turn, known);
    Work work = 0;
    run_.workers.for_each(2, [&](int task) {
      if (task == 1) {
        work = methods_.search().advance(part);
        return;
      }
      if (sketch)
        charge(realised_, methods_.realise(*sketch, allowance(due(realising), realised_)));
      best_.routes ? improve(ideal) : find_routes();
    });
    if (known) best_.adopt(known->layout());
    heed_search(work, turn);
  }

  void one_after_another(Work turn) {
    if (!best_.routes) {
      find_routes();
      if (best_.routes) report();
    }
    if (best_.routes && !is_over()) improve(methods_.search().layout());
    if (is_over() || (!aim_.proves && best_.routes)) return;
    report();
    heed_search(methods_.search().advance(part_for(turn, best_.routes)), turn);
  }

  void find_routes() {
    Weight weight = weights().negotiating;
    if (!has_many_pairs() && best_.takes_any()) weight.per_start += head_start_for_any;
    if (waiting_) weight.per_start += head_start_on_colouring;
    fill();
    negotiate(weight, has_many_pairs());
    if (!has_many_pairs()) shove();
    if (wants_colouring() && !is_over()) colour();
  }

  /// A short negotiation comes first, which spares most questions the set-up.
  void fill() {
    const Work set_up = Filling::set_up(model_);
    if (!std::exchange(filling_tried_, true)) {
      negotiate(among_few.negotiating, false);
      if (!best_.routes && last_work_ - run_.work > set_up && !is_over() &&
          methods_.set_up_filling())
        run_.work += set_up;
    }
    const Work owed = filling_head_start * set_up + due({filling_per_search, 0});
    charge(filled_, methods_.fill(allowance(owed, filled_)));
  }

  void negotiate(Weight weight, bool repairs) {
    charge(negotiated_, methods_.negotiate(allowance(due(weight), negotiated_), repairs));
  }

  void shove() {
    const Work owed =
        due({colouring_tried_ ? shoving_beside_colouring : shoving_before_colouring, 0});
    charge(shoved_, methods_.shove(allowance(owed, shoved_)));
  }

  [[nodiscard]] bool wants_colouring() const {
    return !best_.routes && aim_.proves && request_.cutoff == infinity;
  }
  [[nodiscard]] Work colouring_set_up() const {
    return 15 * Work{model_.pair_count()} * model_.element_count();
  }

  /// It takes a while to set up, so it joins in only once routes prove hard to find.
  void colour() {
    const Work set_up = colouring_set_up();
    if (!colouring_tried_ && searched_ < set_up && !waiting_) return;
    if (!std::exchange(colouring_tried_, true) && methods_.set_up_colouring()) run_.work += set_up;
    const Work owed = (waiting_ ? colouring_head_start * set_up : 0) +
                      due({is_long() ? colouring_beside_search : colouring_per_search, 0});
    charge(coloured_, methods_.colour(allowance(owed, coloured_)));
  }

  void improve(const Layout& ideal) {
    if (!aim_.improves) return;
    // With no search to keep pace with, each turn doubles the work.
    const Work owed =
        !aim_.proves || exhausted_ ? 2 * improved_ + started_ : due(weights().improving) + 1;
    charge(improved_, methods_.improve(allowance(owed, improved_), ideal));
  }

  Decomposition::Turn part_for(Work turn, std::optional<Occupancy>& known) {
    largest_ = has_many_pairs() ? largest_ + 1 + largest_ / 4 : model_.pair_count();
    if (!aim_.proves) largest_ = std::min(largest_, Neighbourhoods::largest);
    const bool colouring_comes_first =
        wants_colouring() && !colouring_tried_ && !has_many_pairs() &&
        model_.pair_count() >= least_pairs_to_colour_first && colouring_set_up() < small_set_up;
    return {allowance(turn, 0), largest_, request_.cutoff, known ? &*known : nullptr,
            colouring_comes_first ? Program::Postpone : Program::Solve};
  }

  void heed_search(Work work, Work turn) {
    // A search with little to do still gives the other methods their turn.
    charge(searched_, std::max(work, std::min(turn / 8, searched_)));
    waiting_ = methods_.search().is_waiting();
    exhausted_ = methods_.search().is_exhausted();
    methods_.heed_search();
  }

  [[nodiscard]] bool is_over() const {
    if (best_.is_optimal() || best_.is_refuted() || run_.work >= last_work_) return true;
    const double cost = best_.cost();
    if (request_.is_final && best_.routes && cost - best_.bound <= run_.options.gap * cost)
      return true;
    const bool can_improve = !best_.routes || (aim_.improves && methods_.can_improve());
    return (!can_improve && (!aim_.proves || exhausted_)) || run_.deadline.expired();
  }

  void report() const {
    if (!request_.is_final) return;
    run_.report({best_.routes ? std::optional(best_.cost()) : std::nullopt, best_.bound,
                 best_.routes ? model_.pair_count() : 0});
  }

  const RoutingModel model_;
  Run& run_;
  const Request& request_;
  Portfolio::Aim aim_;
  Work last_work_;
  Router router_;
  Incumbent best_;
  Methods methods_;
  /// The work of each method so far.
  Work started_ = 0;
  Work negotiated_ = 0;
  Work shoved_ = 0;
  Work realised_ = 0;
  Work filled_ = 0;
  Work coloured_ = 0;
  Work improved_ = 0;
  Work searched_ = 0;
  int largest_ = 2;
  bool filling_tried_ = false;
  bool colouring_tried_ = false;
  /// As the last search left them.
  bool waiting_ = false;
  bool exhausted_ = false;
};

}  // namespace

Outcome route_all(const CheckedProblem& problem, const Request& request, Run& run,
                  Portfolio::Aim aim) {
  return Schedule(problem, request, run, aim).solve();
}

}  // namespace wideberth

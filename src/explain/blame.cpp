#include "explain/blame.hpp"

#include <fmt/core.h>

#include <span>

#include "explain/cause.hpp"
#include "network/reach.hpp"
#include "network/words.hpp"

namespace wideberth {

namespace {

struct Rule {
  enum class Kind { MaxLength, MainFirst, KeepOut, RiskZone, EdgeGroup, NodeGroup };
  Kind kind;
  /// Its position in the problem's list of that kind.
  int index = 0;
};
using Rules = std::vector<Rule>;

Rules rules_of(const Problem& problem) {
  using enum Rule::Kind;
  Rules rules;
  for (const auto& [kind, count] :
       {std::pair<Rule::Kind, std::size_t>{MaxLength, problem.max_length ? 1 : 0},
        {MainFirst, problem.main_first ? 1 : 0},
        {KeepOut, problem.keep_out.size()},
        {RiskZone, problem.risk_zones.size()},
        {EdgeGroup, problem.edge_groups.size()},
        {NodeGroup, problem.node_groups.size()}}) {
    for (int index = 0; index < count; ++index) rules.push_back({kind, index});
  }
  return rules;
}

void impose(Rule rule, const Problem& stated, Problem& problem) {
  switch (rule.kind) {
    case Rule::Kind::MaxLength:
      problem.max_length = stated.max_length;
      return;
    case Rule::Kind::MainFirst:
      problem.main_first = true;
      return;
    case Rule::Kind::KeepOut:
      return problem.keep_out.push_back(stated.keep_out[rule.index]);
    case Rule::Kind::RiskZone:
      return problem.risk_zones.push_back(stated.risk_zones[rule.index]);
    case Rule::Kind::EdgeGroup:
      return problem.edge_groups.push_back(stated.edge_groups[rule.index]);
    case Rule::Kind::NodeGroup:
      return problem.node_groups.push_back(stated.node_groups[rule.index]);
  }
}

std::string in_words(Rule rule, const CheckedProblem& checked) {
  const Problem& problem = checked.problem();
  switch (rule.kind) {
    case Rule::Kind::MaxLength:
      return "the length limit of " +
             length_text(problem.max_length.value_or(0), checked.network().space());
    case Rule::Kind::MainFirst:
      return "the rule that the main route is a cheapest one";
    case Rule::Kind::KeepOut:
      return keep_out_in_words(problem, rule.index);
    case Rule::Kind::RiskZone:
      return risk_zone_in_words(problem, rule.index);
    case Rule::Kind::EdgeGroup:
      return edge_group_in_words(problem, rule.index);
    default:
      return node_group_in_words(problem, rule.index);
  }
}

Rules joined(Rules rules, std::span<const Rule> more) {
  rules.insert(rules.end(), more.begin(), more.end());
  return rules;
}

/// Asks about some pairs under only some of the rules.
class Trials {
 public:
  Trials(const CheckedProblem& problem, const std::vector<int>& pairs, const Pursuit& pursuit,
         Work budget)
      : problem_(problem), pursuit_(pursuit), last_work_(pursuit.run.work + budget) {
    for (const int pair : pairs) pairs_.push_back(problem.pairs()[pair]);
    bare_ = problem.problem();
    bare_.objective = Objective::Any;
    bare_.overlap_price = bare_.max_length = {};
    bare_.main_first = false;
    bare_.keep_out = bare_.risk_zones = {};
    bare_.edge_groups = bare_.node_groups = {};
    if (problem.has_distance() && !problem.separates()) bare_.objective = Objective::Widest;
  }

  Status under(const Rules& rules) {
    Run& run = pursuit_.run;
    if (run.work >= last_work_ || run.deadline.expired()) return doubt(Status::Unknown);
    Problem trial = bare_;
    for (const Rule rule : rules) impose(rule, problem_.problem(), trial);
    const CheckedProblem checked(problem_.network(), std::move(trial));
    run.work += static_cast<Work>(problem_.network().edges().size() / 4);
    // Most trials of keep-out zones only ask for a path, which needs no engine.
    if (!has_path(checked, pairs_[0])) return Status::Infeasible;
    if (pairs_.size() == 1 && bare_.avoid.empty() && !checked.problem().max_length)
      return Status::Optimal;
    pursuit_.solver.forget();
    const Status status = pursuit_
                              .solve(checked.with_objective(Objective::Any).with_pairs(pairs_),
                                     {last_work_ - run.work})
                              .status;
    pursuit_.solver.forget();
    return doubt(status);
  }

  /// Whether every trial was decided, so that each rule found is needed.
  [[nodiscard]] bool is_sure() const { return is_sure_; }

  /// Given that `kept` and `suspects` are impossible together, a part of `suspects` that still is.
  /// This is Junker's QuickXplain.
  Rules needed(const Rules& kept, std::span<const Rule> suspects, bool kept_grew) {
    if (kept_grew && under(kept) == Status::Infeasible) return {};
    if (suspects.size() == 1) return {suspects[0]};
    const auto front = suspects.first(suspects.size() / 2);
    const Rules later = needed(joined(kept, front), suspects.subspan(front.size()), true);
    return joined(needed(joined(kept, later), front, !later.empty()), later);
  }

 private:
  Status doubt(Status status) {
    is_sure_ = is_sure_ && status != Status::Unknown;
    return status;
  }

  const CheckedProblem& problem_;
  const Pursuit& pursuit_;
  Work last_work_;
  std::vector<Pair> pairs_;
  Problem bare_;
  bool is_sure_ = true;
};

}  // namespace

void blame_rules(const CheckedProblem& problem, const Pursuit& pursuit, Work budget,
                 Reason& reason) {
  const Rules rules = rules_of(problem.problem());
  if (rules.empty()) return;
  Trials trials(problem, reason.pairs, pursuit, budget);
  if (trials.under({}) != Status::Optimal) return;
  const Rules needed = trials.needed({}, rules, false);
  if (!trials.is_sure() && needed.size() > 1) {
    reason.message += " That is because of zones, groups or limits, but it is not known which.";
    return;
  }
  std::vector<std::string> names;
  bool is_news = false;
  for (const Rule rule : needed) {
    const std::string& name = names.emplace_back(in_words(rule, problem));
    is_news = is_news || reason.message.find(name) == std::string::npos;
    if (rule.kind != Rule::Kind::MaxLength && rule.kind != Rule::Kind::MainFirst)
      reason.groups.push_back(name);
  }
  if (!is_news) return;
  const bool several = names.size() > 1;
  reason.message += fmt::format(" That is because of {}{}.", listed(std::move(names), " and "),
                                several ? ", taken together" : "");
}

}  // namespace wideberth

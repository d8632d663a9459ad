#include "io/write/account.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/write/clearance.hpp"
#include "io/write/shapes.hpp"
#include "io/write/text.hpp"
#include "io/write/weak_places.hpp"
#include "io/write/words.hpp"
#include "network/prepared_network.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

std::string status_text(const Question& question, const Result& result) {
  switch (result.status) {
    case Status::Optimal:
      return question.problem.objective == Objective::Any ? "optimal (any routes were asked for)"
                                                          : "optimal (proved)";
    case Status::Feasible:
      return result.overlap ? "feasible (not proved best)"
                            : "feasible (valid routes, not proved best)";
    case Status::Infeasible:
      return "infeasible (proved)";
    case Status::Unknown:
      break;
  }
  return "unknown (stopped with neither routes nor a proof)";
}

void add_cost_facts(const Question& question, const Result& result, Rows& facts) {
  const CostText cost_text(question);
  const std::string& kind = question.problem.cost;
  const std::optional<double>& price = question.problem.overlap_price;
  const double total = result.cost.value_or(0) + price.value_or(0) * result.overlap.value_or(0);
  if (result.cost) {
    const bool named = kind != "length" && kind != "hops";
    facts.push_back({"cost", cost_text(*result.cost) + (named ? " (" + kind + ")" : "")});
    if (price) facts.push_back({"priced total", cost_text(total)});
  }
  if (!result.bound || result.status == Status::Optimal || result.status == Status::Infeasible) {
    return;
  }
  std::string bound = cost_text(*result.bound);
  if (total > 0)
    bound += fmt::format(" (gap {:.3g}%)", 100 * std::max(0.0, 1 - *result.bound / total));
  facts.push_back({"bound", bound});
}

void add_measured_facts(const Question& question, const Result& result, Rows& facts) {
  if (result.overlap && result.weak.empty())
    facts.push_back(
        {"overlap", is_mostly_hidden(result.unmeasured) ? "none in what was measured" : "none"});
  if (result.overlap && !result.weak.empty()) {
    std::string text = overlap_text(question, *result.overlap) +
                       " (what each route shares, plus half of what is close)";
    if (result.status == Status::Feasible && result.overlap_bound) {
      text += "; none can be under " + overlap_text(question, *result.overlap_bound);
    }
    facts.push_back({"overlap", text});
  }
  if (result.closest) facts.push_back({"separation", approach_text(question, *result.closest)});
  if (is_mostly_hidden(result.unmeasured)) {
    facts.push_back({"not measured",
                     share_text(result.unmeasured) + " of the routes, within the terminal radius"});
  }
  // The routes do not reach such a site, and a warning is easily missed.
  std::vector<std::string> moves;
  for (const Attachment& site : question.attached) {
    if (site.moved > waived_radius_of(question.problem))
      moves.push_back(site.site + " by " + length_text(site.moved, question.network.space()));
  }
  if (!moves.empty())
    facts.push_back({"moved", shortened(joined(moves, ", "), 200) + ", onto the network"});
  if (!question.waived.empty())
    facts.push_back({"waived", shortened(joined(question.waived, ", "), 400)});
  const Network& network = question.network;
  if (!network.nodes().empty()) {
    facts.push_back(
        {"space", has_positions(network) ? space_text(network.space()) : "no positions"});
  }
}

/// " more than 30 km apart", or nothing.
std::string apart_text(const Question& question, const Result& result) {
  const Problem& problem = question.problem;
  const Space& space = question.network.space();
  if (is_mostly_hidden(result.unmeasured)) {
    return result.unmeasured > 1 - 1e-9 ? ", not measured" : ", mostly not measured";
  }
  const bool measured =
      problem.distance != Distance::None && problem.pairs.size() + problem.avoid.size() > 1;
  if (measured && problem.separation && problem.objective != Objective::Widest) {
    return fmt::format(" more than {} {}", length_text(*problem.separation, space),
                       problem.pairs.size() == 1 ? "from existing ones" : "apart");
  }
  return result.closest ? fmt::format(" {} apart", length_text(result.closest->distance, space))
                        : "";
}

std::string headline_of(const Question& question, const Result& result) {
  const std::string routes = counted(result.routes.size(), "route");
  if (!result.weak.empty()) {
    const std::vector<WeakPlace> places = weak_places(question, result.weak);
    double shared = 0;
    double close = 0;
    for (const WeakPlace& place : places) {
      shared += place.shared;
      close += place.close;
    }
    return fmt::format("{} with {}: {}", routes, counted(places.size(), "weak place"),
                       weakness_text(question, shared, close));
  }
  const std::string apart = apart_text(question, result);
  if (result.status == Status::Unknown) return "Stopped before any routes were found";
  if (result.status == Status::Infeasible) {
    const std::size_t blamed = result.reason ? result.reason->pairs.size() : 0;
    return (blamed > 1 ? "No room for " + counted(blamed, "route") : "There are no routes") + apart;
  }
  if (result.unrouted.empty()) return routes + apart;
  return fmt::format("{} of {}{}", result.routes.size(),
                     counted(question.problem.pairs.size(), "route"), apart);
}

Result result_of(const Question& question, const Audit& audit) {
  Result result{.status = Status::Feasible,
                .routes = audit.routes,
                .cost = audit.cost,
                .closest = audit.closest,
                .warnings = question.warnings,
                .overlap = audit.overlap,
                .separated = audit.separated,
                .weak = audit.weak,
                .unmeasured = audit.unmeasured};
  result.warnings.insert(result.warnings.end(), audit.warnings.begin(), audit.warnings.end());
  return result;
}

Rows unless_bare(Rows rows) { return rows.size() > 1 ? std::move(rows) : Rows{}; }

Rows facts_of(const Question& question, const Result& result) {
  Rows facts{{"status", status_text(question, result)}};
  add_cost_facts(question, result, facts);
  if (result.cost && !result.unrouted.empty()) {
    std::string routed = fmt::format("{} of {}", result.routes.size(),
                                     counted(question.problem.pairs.size(), "pair"));
    if (result.status == Status::Feasible && result.routed_bound)
      routed += fmt::format("; no more than {} can fit", *result.routed_bound);
    facts.push_back({"routed", routed});
    facts.push_back({"unrouted", pairs_text(question, result.unrouted)});
  }
  add_measured_facts(question, result, facts);
  if (result.reason) {
    facts.push_back({"reason", result.reason->message});
    if (result.reason->pairs.size() > 1) {
      facts.push_back({"in conflict", "pairs " + pairs_text(question, result.reason->pairs)});
    }
  }
  return facts;
}

}  // namespace

Account::Account(const Question& asked, const Result& answer)
    : question(asked),
      result(answer),
      status(name_of(answer.status)),
      headline(headline_of(asked, answer)),
      facts(facts_of(asked, answer)) {}

Account::Account(const Question& asked, const Audit& checked)
    : of_audit_(result_of(asked, checked)),
      question(asked),
      result(of_audit_),
      audit(&checked),
      status(checked.valid() ? "valid" : "not valid") {
  const std::string faults = counted(checked.faults.size(), "fault");
  facts.push_back({"status", checked.valid() ? status : status + ": " + faults});
  if (question.drawn.empty()) {
    facts.push_back({"cost", CostText(question)(checked.cost)});
    headline = checked.valid() ? "The routes are valid" : "Not valid: " + faults;
    if (checked.valid() && !checked.separated) headline = headline_of(question, result);
  } else {
    const Problem& problem = question.problem;
    const Space& space = question.network.space();
    facts[0][1] = checked.valid() ? "diverse" : "not diverse";
    if (checked.valid() && is_mostly_hidden(checked.unmeasured))
      facts[0][1] = "no fault in what was measured";
    const double separation = problem.separation.value_or(0);
    facts.push_back(
        {"asked for", fmt::format("more than {} apart, except within {} of a common end",
                                  length_text(separation, space),
                                  length_text(waived_radius_of(problem), space))});
    headline = headline_of(question, result);
    if (result.weak.empty() && !checked.zones.empty()) {
      headline = fmt::format("{} with {} in common", counted(result.routes.size(), "route"),
                             counted(checked.zones.size(), "risk zone"));
    }
  }
  add_measured_facts(question, result, facts);
}

const std::vector<WeakStretch>& Account::weak() const {
  return result.reason && result.weak.empty() ? result.reason->clashes : result.weak;
}

Rows crossing_rows(const Account& account) {
  if (account.audit == nullptr) return {};
  Rows rows{{"crossing at", "of"}};
  for (const Approach& crossing : account.audit->crossings) {
    rows.push_back({position_text(crossing.first, account.question.network.space()),
                    parties_text(account.question, crossing)});
  }
  return unless_bare(std::move(rows));
}

Rows zone_rows(const Account& account) {
  if (account.audit == nullptr) return {};
  Rows rows{{"common risk", "touches"}};
  for (const auto& [zone, pairs] : account.audit->zones) {
    std::vector<std::string> names(pairs.size());
    std::ranges::transform(pairs, names.begin(),
                           [&](int pair) { return route_name(account.question, pair); });
    rows.push_back({risk_zone_in_words(account.question.problem, zone), joined(names, ", ")});
  }
  return unless_bare(std::move(rows));
}

std::vector<std::string> names_at(const Network& network, const Pinch& pinch) {
  std::vector<std::string> names;
  for (const EdgeId edge : pinch.edges) {
    std::string name = edge_name(network, edge);
    if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
  }
  return names;
}

std::optional<Point> position_of(const Network& network, const Pinch& pinch) {
  if (!has_positions(network) || (pinch.line.empty() && pinch.edges.empty())) return std::nullopt;
  const Surface surface = prepared(network).surface();
  const Polyline line = pinch.line.empty() ? edge_line(network, pinch.edges[0]) : pinch.line;
  const Point middle = middle_of(surface, line);
  // The rim of a terminal radius has no middle, but a centre.
  return line.front() == line.back() ? surface.along({line.front(), middle}, 0.5) : middle;
}

Rows ring_rows(const Account& account) {
  if (!account.result.reason) return {};
  const Network& network = account.question.network;
  Rows rows{{"pinch", "at",
             "room for " + counted(account.result.reason->ring_room, "route") + " in all, by"}};
  for (const Pinch& pinch : account.result.reason->ring) {
    const std::optional<Point> at = position_of(network, pinch);
    rows.push_back({std::to_string(rows.size() - 1), at ? position_text(*at, network.space()) : "",
                    shortened(joined(names_at(network, pinch), ", "), 200)});
  }
  return unless_bare(std::move(rows));
}

}  // namespace wideberth

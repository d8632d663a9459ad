// The table of a result or an audit, for a terminal. It stays short for any number of pairs.

#include <fmt/core.h>

#include <functional>
#include <span>

#include "io/write/formats.hpp"
#include "io/write/route_words.hpp"
#include "io/write/text.hpp"
#include "io/write/weak_places.hpp"
#include "io/write/words.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

std::string section_text(const Rows& rows) {
  return rows.empty() ? "" : listing(rows[0], std::span(rows).subspan(1), std::identity());
}

std::string routes_section(const Account& account) {
  const Question& question = account.question;
  const std::vector<Route>& routes = account.result.routes;
  const CostText cost_text(question);
  const bool with_length = !cost_text.is_length() && has_positions(question.network);
  const bool with_overlap = !account.result.weak.empty();
  std::vector<std::string> header{"pair", question.drawn.empty() ? "cost" : "length"};
  if (with_length) header.emplace_back("length");
  if (with_overlap) header.insert(header.end(), {"shared", "close"});
  header.emplace_back("route");
  return listing(std::move(header), routes, [&](const Route& route) {
    std::vector<std::string> row{std::to_string(route.pair), cost_text(route.cost)};
    if (with_length)
      row.push_back(
          length_text(route_length(question, route).value_or(0), question.network.space()));
    if (with_overlap)
      row.insert(row.end(),
                 {overlap_text(question, route.shared), overlap_text(question, route.close)});
    row.push_back(way_text(question, route, routes.size() <= 8 ? 220 : 66));
    return row;
  });
}

std::string weak_section(const Account& account) {
  const Question& question = account.question;
  std::vector<WeakPlace> places = weak_places(question, account.weak());
  if (places.size() > most_listed_rows) sort_worst_first(places);
  return listing(
      {account.result.routes.empty() ? "clash" : "weak", "shared", "close", "nearest", "where"},
      places, [&](const WeakPlace& place) {
        return std::vector{
            place.letter, overlap_text(question, place.shared), overlap_text(question, place.close),
            place.nearest ? length_text(*place.nearest, question.network.space()) : "",
            where_text(question, place)};
      });
}

/// Those of drawn routes only repeat the rest of the table.
std::string faults_section(const Account& account) {
  if (account.audit == nullptr || !account.question.drawn.empty()) return "";
  Rows rows{{"faults"}};
  for (const std::string& fault : account.audit->faults) rows.push_back({"-", fault});
  return section_text(rows);
}

/// It is not wrapped, so that it can be pasted.
std::string command_section(const Account& account) {
  const std::optional<Reason>& reason = account.result.reason;
  const std::string& command = account.question.relaxed_command;
  if (command.empty() || !reason || reason->message.find(way_out_sentence) == std::string::npos)
    return "";
  return "\nThis finds the least overlap:\n  " + plain_text(command) + '\n';
}

}  // namespace

std::string account_text(const Account& account) {
  return aligned_text(account.facts) + faults_section(account) + routes_section(account) +
         weak_section(account) + section_text(crossing_rows(account)) +
         section_text(zone_rows(account)) + section_text(ring_rows(account)) +
         command_section(account);
}

}  // namespace wideberth

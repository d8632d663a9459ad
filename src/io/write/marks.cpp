#include "io/write/marks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/write/palette.hpp"
#include "io/write/route_words.hpp"
#include "io/write/text.hpp"
#include "io/write/weak_places.hpp"
#include "io/write/words.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

constexpr std::size_t most_marked_places = 40;

bool mark_stretches(const Account& account, bool shared, const Stroke& stroke, Map& map) {
  bool any = false;
  for (const WeakStretch& stretch : account.weak()) {
    if (stretch.shared != shared || stretch.line.empty()) continue;
    const std::string letter = place_letter(stretch.place);
    map.add_line(stretch.line, stroke,
                 fmt::format("{}: {} {}", letter, overlap_text(account.question, stretch.length),
                             shared ? "shared" : "close"),
                 letter);
    any = true;
  }
  return any;
}

/// In pixels, across the box round it.
double size_on(const Frame& frame, const WeakPlace& place) {
  Box box;
  for (const WeakStretch* stretch : place.stretches) {
    for (const Point p : stretch->line) box.add({frame.pixel(p).x, frame.pixel(p).y, 0});
  }
  return norm(box.high - box.low);
}

/// A list of numbered nodes would tell a reader of the map nothing.
std::string pinch_label(const Network& network, Pinch pinch, std::size_t number) {
  std::erase_if(pinch.edges, [&](EdgeId id) {
    const Edge& edge = network.edges()[id];
    return street_name(network, id).empty() &&
           !(is_named(network, edge.source) && is_named(network, edge.target));
  });
  return pinch.edges.empty() ? fmt::format("pinch {}", number)
                             : joined(names_at(network, pinch), ", ");
}

void mark_ring(const Network& network, const Reason& reason, Map& map,
               std::vector<LegendEntry>& legend) {
  const Stroke across{alarm_colour, 6};
  const Stroke between{alarm_colour, 1.3, true};
  std::vector<Polyline> lines;
  for (std::size_t i = 0; i < reason.ring.size(); ++i) {
    const Pinch& pinch = reason.ring[i];
    const std::string names = joined(names_at(network, pinch), ", ");
    const std::optional<Point> at = position_of(network, pinch);
    if (!at) continue;
    const std::string id = fmt::format("pinch{}", i);
    for (const EdgeId edge : pinch.edges)
      map.add_line(edge_line(network, edge), {alarm_colour, 2.5}, names, id);
    map.add_line(lines.emplace_back(pinch.line.empty() ? Polyline{*at} : pinch.line), across, names,
                 id);
    map.add_pin({*at, alarm_colour, Symbol::Ring, 15,
                 reason.ring.size() <= most_marked_places ? pinch_label(network, pinch, i) : "",
                 names});
  }
  // Two pinches have no one way round, so only longer rings are closed.
  for (std::size_t i = lines.size() > 2 ? 0 : 1; i < lines.size(); ++i) {
    map.add_line({lines[(i + lines.size() - 1) % lines.size()].back(), lines[i].front()}, between);
  }
  legend.push_back({fmt::format("{}, with room for {}", counted(reason.ring.size(), "pinch point"),
                                counted(reason.ring_room, "route")),
                    across});
}

}  // namespace

void mark_close(const Account& account, Map& map, std::vector<LegendEntry>& legend) {
  const Stroke glow{close_colour, 14};
  if (!mark_stretches(account, false, glow, map)) return;
  const double separation = account.question.problem.separation.value_or(0);
  legend.push_back(
      {"within " + length_text(separation, map.network().space()) + " of another route",
       {close_colour, 10}});
}

void mark_weak(const Account& account, Map& map, std::vector<LegendEntry>& legend) {
  const Stroke shared{alarm_colour, 8};
  if (mark_stretches(account, true, shared, map)) legend.push_back({"shared", shared});
  std::vector<WeakPlace> places = weak_places(account.question, account.weak());
  sort_worst_first(places);
  places.resize(std::min(places.size(), most_marked_places));
  for (const WeakPlace& place : places) {
    // A short stretch would hide under a terminal, or be lost in the map.
    const bool is_small = size_on(map.frame(), place) < 56;
    const std::string label =
        place.letter + ": " + weakness_text(account.question, place.shared, place.close);
    if (place.at)
      map.add_pin({*place.at, alarm_colour, is_small ? Symbol::Ring : Symbol::None,
                   is_small ? 20.0 : 16.0, label, label});
  }
  if (account.audit == nullptr || account.audit->crossings.empty()) return;
  for (const Approach& crossing : account.audit->crossings) {
    map.add_pin({crossing.first, alarm_colour, Symbol::Cross, 6, "", "crossing"});
  }
  legend.push_back({"crossing", {alarm_colour}, Symbol::Cross});
}

void mark_reason(const Question& question, const Reason& reason, Map& map,
                 std::vector<LegendEntry>& legend) {
  const Network& network = question.network;
  if (!reason.ring.empty()) return mark_ring(network, reason, map, legend);
  const std::vector<Pair>& pairs = question.problem.pairs;
  for (const EdgeId edge : reason.edges)
    map.add_line(edge_line(network, edge), {alarm_colour, 4.5}, edge_name(network, edge));
  for (const NodeId node : reason.nodes) {
    const bool is_terminal = std::ranges::any_of(
        pairs, [&](const Pair& pair) { return pair.source == node || pair.target == node; });
    map.add_pin({position_of(network, node), alarm_colour, Symbol::Ring, 11,
                 is_terminal ? "" : network.name(node), network.name(node)});
  }
  if (!reason.nodes.empty()) legend.push_back({"where it fails", {alarm_colour}, Symbol::Ring});
  if (!reason.edges.empty()) legend.push_back({"where it fails", {alarm_colour, 4.5}});
}

}  // namespace wideberth

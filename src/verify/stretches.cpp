#include "verify/stretches.hpp"

#include <algorithm>
#include <tuple>

namespace wideberth {
namespace {

/// Fractions of a segment.
struct CloseRange {
  double from = 0;
  double to = 0;
  Gap closest;
};

/// Distance from a segment is convex along another, so what lies within reach is one range round
/// the closest point, and bisection finds its ends.
CloseRange range_within_reach(const Surface& surface, const Segment& segment, const Segment& other,
                              const Gap& closest, double reach) {
  if (segment.a == segment.b) return {0, 1, closest};
  const auto is_close = [&](Point p) { return surface.gap({p, p}, other).distance <= reach; };
  const double start =
      surface.distance(segment.a, closest.first) / surface.distance(segment.a, segment.b);
  const auto boundary = [&](double outside) {
    constexpr int halvings = 30;
    double inside = start;
    for (int i = 0; i < halvings; ++i) {
      const double middle = (inside + outside) / 2;
      (is_close(surface.along(segment, middle)) ? inside : outside) = middle;
    }
    return inside;
  };
  return {is_close(segment.a) ? 0 : boundary(0), is_close(segment.b) ? 1 : boundary(1), closest};
}

/// The ranges of one part, in order and apart, from its contacts with one track, closest first.
std::vector<CloseRange> close_ranges(const Surface& surface, std::span<const TrackPart> parts,
                                     std::span<const PartContact> contacts, double reach) {
  std::vector<CloseRange> ranges;
  for (const auto& [first, second, gap] : contacts) {
    CloseRange range =
        range_within_reach(surface, parts[first].segment, parts[second].segment, gap, reach);
    std::erase_if(ranges, [&](const CloseRange& known) {
      if (known.to < range.from || range.to < known.from) return false;
      range = {std::min(known.from, range.from), std::max(known.to, range.to),
               known.closest.distance <= range.closest.distance ? known.closest : range.closest};
      return true;
    });
    ranges.push_back(range);
    if (range.from == 0 && range.to == 1) break;
  }
  std::ranges::sort(ranges, {}, &CloseRange::from);
  return ranges;
}

void extend_lines(const Surface& surface, const TrackPart& part, int other_track,
                  const CloseRange& range, std::vector<CloseLine>& lines) {
  const Point from = range.from == 0 ? part.segment.a : surface.along(part.segment, range.from);
  const Point to = range.to == 1 ? part.segment.b : surface.along(part.segment, range.to);
  if (lines.empty() || lines.back().first_track != part.track ||
      lines.back().second_track != other_track || lines.back().line.back() != from) {
    lines.push_back({part.track, other_track, range.closest, {from}});
  }
  CloseLine& last = lines.back();
  if (to != from) last.line.push_back(to);
  if (range.closest.distance < last.closest.distance) last.closest = range.closest;
}

}  // namespace

std::vector<CloseLine> trace_close_lines(const Surface& surface, std::span<const TrackPart> parts,
                                         std::vector<PartContact> contacts, double reach) {
  const auto place = [&](const PartContact& contact) {
    return std::tuple(parts[contact.first].track, parts[contact.second].track, contact.first);
  };
  std::ranges::sort(contacts, {}, [&](const PartContact& contact) {
    return std::tuple(place(contact), contact.gap.distance, contact.second);
  });

  std::vector<CloseLine> lines;
  for (auto first = contacts.begin(), last = first; first != contacts.end(); first = last) {
    while (last != contacts.end() && place(*last) == place(*first)) ++last;
    for (const CloseRange& range : close_ranges(surface, parts, {first, last}, reach)) {
      extend_lines(surface, parts[first->first], parts[first->second].track, range, lines);
    }
  }
  return lines;
}

}  // namespace wideberth

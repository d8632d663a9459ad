#include "engines/search/subproblem.hpp"

#include <algorithm>

namespace wideberth {

bool touches(const Walk& walk, const Clique& clique) {
  return std::ranges::any_of(
      walk, [&](Element element) { return std::ranges::binary_search(clique.members, element); });
}

int visits(const Column& column, const Patch& clique, Bits fixed) {
  std::vector<Bits> sheets;
  column.for_each_element([&](Element element, Bits bits) {
    const auto member = std::ranges::lower_bound(clique.members, element);
    if (member == clique.members.end() || *member != element) return;
    const Bits sheet =
        (bits ^ clique.offsets[member - clique.members.begin()]) & fixed & clique.telling;
    if (std::ranges::find(sheets, sheet) == sheets.end()) sheets.push_back(sheet);
  });
  return static_cast<int>(sheets.size());
}

bool Restriction::allows(const Column& column) const {
  return course.admits(column.winds) && std::ranges::none_of(avoided, [&](const CliquePtr& clique) {
           return touches(column.walk, *clique);
         });
}

void TreeNode::steer(int place, const Course& course) {
  restrictions[place].course = course;
  if (cheapest[place] && !course.admits(cheapest[place]->winds)) cheapest[place] = nullptr;
  precedents_seen = -1;
}

void TreeNode::avoid(int place, const CliquePtr& clique) {
  restrictions[place].avoided.push_back(clique);
  if (cheapest[place] && touches(cheapest[place]->walk, *clique)) cheapest[place] = nullptr;
  precedents_seen = -1;
}

}  // namespace wideberth

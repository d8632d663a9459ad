#include "search/subproblem.hpp"

#include <algorithm>

namespace wideberth {
namespace {

template <typename Test>
void drop_columns(TreeNode& node, int place, Test&& is_ruled_out) {
  const auto goes = [&](const ColumnPtr& c) { return c && c->place == place && is_ruled_out(*c); };
  std::erase_if(node.columns, goes);
  if (goes(node.cheapest[place])) node.cheapest[place] = nullptr;
}

}  // namespace

bool touches(const Walk& walk, const Clique& clique) {
  return std::ranges::any_of(
      walk, [&](Element element) { return std::ranges::binary_search(clique.members, element); });
}

void TreeNode::fix_bit(int place, int other, bool odd) {
  restrictions[place].fixed |= bit(other);
  if (odd) restrictions[place].required |= bit(other);
  drop_columns(*this, place, [&](const Column& c) { return ((c.bits & bit(other)) != 0) != odd; });
}

void TreeNode::avoid(int place, const CliquePtr& clique) {
  restrictions[place].avoided.push_back(clique);
  drop_columns(*this, place, [&](const Column& c) { return touches(c.walk, *clique); });
}

}  // namespace wideberth

#include "engines/overlap/windows.hpp"

#include <algorithm>
#include <numeric>

#include "routing/blocks.hpp"

namespace wideberth::overlap {
namespace {

std::vector<int> blocks_in_use(const RoutingModel& model, const Parts& walks, Watch& watch) {
  Blocks blocks = find_blocks(model, [&](EdgeId edge) {
    watch.glance();
    for (int route = 0; route < walks.size(); ++route) {
      if (model.is_open(route, edge)) return true;
    }
    return false;
  });
  std::vector<bool> is_used(blocks.sizes.size());
  for (const Walk& walk : walks) {
    for (std::size_t i = 1; i < walk.size(); i += 2)
      is_used[blocks.block[model.interference().edge_of(walk[i])]] = true;
  }
  for (int& block : blocks.block) block = block >= 0 && is_used[block] ? block : -1;
  return std::move(blocks.block);
}

std::vector<NodeId> all_nodes(const RoutingModel& model) {
  std::vector<NodeId> nodes(model.node_count());
  std::iota(nodes.begin(), nodes.end(), 0);
  return nodes;
}

}  // namespace

Windows::Windows(Contacts& contacts, Incumbent& best)
    : contacts_(contacts),
      model_(contacts.model()),
      best_(best),
      order_(model_.problem(), std::nullopt),
      block_(blocks_in_use(model_, best.walks(), contacts.watch())),
      whole_(model_, all_nodes(model_), block_, contacts.watch()),
      given_(model_.pair_count()),
      common_(model_.element_count()) {
  contacts.watch().tick(model_.element_count());
  Ways ways(model_, whole_, order_, false, contacts.watch());
  FlatMap<int> users;
  for (int route = 0; route < given_.size(); ++route) {
    std::vector<Element>& given = given_[route];
    if (route > 0 && model_.are_alike(route - 1, route)) {
      given = given_[route - 1];
    } else {
      ways.choose(route, {});
      for (const int arc : ways.unavoidable().value_or(std::vector<int>()))
        given.push_back(model_.element_of(whole_.arcs()[arc].edge));
      for (const NodeId node : ways.unavoidable_junctions()) {
        given.push_back(node);
        contacts.measure_as_point(node);
      }
    }
    for (const Element element : given) {
      if (++users[element] == given_.size() && given_.size() > 1) common_.insert(element);
    }
  }
  Contacts on_common(contacts, [&](Element element) { return common_.contains(element); });
  common_score_ = score_of(on_common, given_);
}

Score Windows::bound_of(const Window& window) const {
  return window.tree ? order_.max(window.floor, window.tree->bound()) : window.floor;
}

Score Windows::bound() const {
  Score sum = common_score_;
  for (const Window& window : windows_) sum += bound_of(window);
  return sum;
}

std::vector<NodeId> Windows::nodes_of(const Window& window) const {
  ElementSet nodes(model_.node_count());
  for (const Element element : window.members) {
    if (!model_.interference().is_edge(element)) {
      nodes.insert(element);
      continue;
    }
    const Edge& edge = model_.problem().network().edges()[model_.interference().edge_of(element)];
    nodes.insert(edge.source);
    nodes.insert(edge.target);
  }
  return nodes.members();
}

/// What it is joined to, and what it interferes with if this route passes it.
std::vector<Element> Windows::neighbours(Element element, int route) const {
  std::vector<Element> found;
  const int other = route > 0 ? 0 : model_.pair_count() - 1;
  for (const Contact& contact : contacts_.of(other, route, element))
    found.push_back(contact.element);
  if (model_.interference().is_edge(element)) {
    const Edge& edge = model_.problem().network().edges()[model_.interference().edge_of(element)];
    found.insert(found.end(), {edge.source, edge.target});
  } else {
    for (const Link& link : model_.links(element)) found.push_back(model_.element_of(link.edge));
  }
  return found;
}

bool Windows::is_in(const std::vector<int>& blocks, Element element) const {
  const auto holds = [&](EdgeId edge) { return std::ranges::binary_search(blocks, block_[edge]); };
  if (model_.interference().is_edge(element)) return holds(model_.interference().edge_of(element));
  return std::ranges::any_of(model_.links(element),
                             [&](const Link& link) { return holds(link.edge); });
}

std::vector<int> Windows::blocks_of(const Window& window) const {
  std::set<int> blocks;
  for (const Element element : window.members) {
    if (model_.interference().is_edge(element)) {
      blocks.insert(block_[model_.interference().edge_of(element)]);
    } else {
      for (const Link& link : model_.links(element)) blocks.insert(block_[link.edge]);
    }
  }
  blocks.erase(-1);
  return {blocks.begin(), blocks.end()};
}

/// A window that is absorbed is left empty.
void Windows::take(Window& window, Element element, bool absorbs) {
  Window* owner = value_at(owner_, element);
  if (common_.contains(element) || owner == &window || (owner != nullptr && !absorbs)) return;
  if (window.tree) window.floor = bound_of(window);
  window.tree.reset();
  std::vector<Element> gained{element};
  if (owner != nullptr) {
    window.floor += bound_of(*owner);
    gained = std::exchange(*owner, {}).members;
  }
  for (const Element member : gained) {
    owner_[member] = &window;
    window.members.push_back(member);
  }
}

/// It keeps to its blocks, which are all but separate problems.
void Windows::add_layer(Window& window, bool absorbs) {
  const std::vector<int> blocks = blocks_of(window);
  const auto add_round = [&](const std::vector<Element>& elements) {
    for (const Element element : elements) {
      for (const Element next : neighbours(element, 0)) {
        if (is_in(blocks, next)) take(window, next, absorbs);
      }
    }
  };
  add_round(std::vector(window.members));
  add_round(nodes_of(window));
  for (const NodeId node : nodes_of(window)) take(window, node, absorbs);
}

/// Without them, a sketch takes a single road round the window for room without limit.
void Windows::add_thin_surroundings(Window& window) {
  const std::vector<int> blocks = blocks_of(window);
  const Blocks rest = find_blocks(model_, [&](EdgeId edge) {
    return block_[edge] >= 0 && value_at(owner_, model_.element_of(edge)) != &window;
  });
  contacts_.watch().tick(model_.element_count());
  for (EdgeId edge = 0; edge < rest.block.size(); ++edge) {
    if (rest.block[edge] >= 0 && rest.sizes[rest.block[edge]] == 1 &&
        is_in(blocks, model_.element_of(edge)))
      take(window, model_.element_of(edge), true);
  }
  for (const NodeId node : nodes_of(window)) take(window, node, true);
}

void Windows::open_at(const Parts& walks) {
  ElementSet weak(model_.element_count());
  for (int route = 0; route < walks.size(); ++route) {
    const Exposure exposure(contacts_, route, walks);
    for (const Element element : walks[route]) {
      if (exposure.toll(element).is_weak() && !common_.contains(element)) weak.insert(element);
    }
  }
  std::vector<Window*> opened;
  for (const Element seed : weak.members()) {
    if (owner_.contains(seed)) continue;
    Window& window = windows_.emplace_back();
    opened.push_back(&window);
    take(window, seed, false);
    const std::vector<int> blocks = blocks_of(window);
    for (std::size_t next = 0; next < window.members.size(); ++next) {
      for (const Element element : neighbours(window.members[next], 0)) {
        if (weak.contains(element) && is_in(blocks, element)) take(window, element, false);
      }
    }
  }
  for (Window* window : opened) add_layer(*window, false);
}

void Windows::prepare(Window& window) {
  window.contacts = std::make_unique<Contacts>(
      contacts_, [this, &window](Element element) { return value_at(owner_, element) == &window; });
  window.sketch = std::make_unique<Sketch>(model_, nodes_of(window), block_, contacts_.watch());
  contacts_.watch().tick(model_.element_count() / 8);
  window.tree = std::make_unique<Tree>(*window.sketch, *window.contacts, given_,
                                       score_of(*window.contacts, best_.walks()));
}

bool Windows::solve(Work budget) {
  bool is_solved = true;
  for (Window& window : windows_) {
    if (!window.tree) prepare(window);
    if (!window.tree->is_done()) window.tree->advance(budget);
    is_solved = is_solved && window.tree->is_done();
  }
  return is_solved;
}

bool Windows::inspire() {
  bool is_better = false;
  for (Window& window : windows_) {
    const Score least = window.tree->ceiling();
    if (window.tree->witness().empty() ||
        (!order_.less(least, window.tried) && !order_.less(window.tried, least)) ||
        !order_.less(least, score_of(*window.contacts, best_.walks())))
      continue;
    window.tried = least;
    const auto is_inside = [&](Element element) { return window.contacts->counts(element); };
    is_better = best_.follow(window.tree->witness(), is_inside) || is_better;
  }
  return is_better;
}

/// Takes in what makes the routes weak in the window, but which its sketch does not show.
bool Windows::join_across(Window& window, const Parts& walks) {
  ElementSet shown(model_.element_count());
  for (const Sketch::Arc& arc : window.sketch->arcs()) shown.insert(model_.element_of(arc.edge));
  shown.insert(nodes_of(window));
  Parts seen = walks;
  std::vector<Element> hidden;
  for (int route = 0; route < walks.size(); ++route) {
    shown.insert(given_[route]);
    std::erase_if(seen[route], [&](Element element) { return !shown.contains(element); });
  }
  if (!order_.less(score_of(*window.contacts, seen), score_of(*window.contacts, walks)))
    return false;
  ElementSet passed(model_.element_count());
  for (int route = 0; route < walks.size(); ++route) {
    passed.clear();
    passed.insert(seen[route]);
    for (int other = 0; other < walks.size(); ++other) {
      for (const Element cause : walks[other]) {
        if (other != route && !shown.contains(cause) &&
            std::ranges::any_of(window.contacts->of(route, other, cause),
                                [&](const Contact& at) { return passed.contains(at.element); }))
          hidden.push_back(cause);
      }
    }
  }
  for (const Element element : hidden) take(window, element, true);
  return !hidden.empty();
}

bool Windows::widen(const Parts& walks) {
  bool has_changed = false;
  for (Window& window : windows_) {
    if (!window.tree || !window.tree->is_done() ||
        !order_.less(bound_of(window), score_of(*window.contacts, walks)))
      continue;
    const std::size_t size = window.members.size();
    if (!join_across(window, walks)) {
      for (int layer = 0; layer <= window.widenings / 2; ++layer) add_layer(window, true);
      if (++window.widenings > 1) add_thin_surroundings(window);
    }
    has_changed = has_changed || window.members.size() > size;
  }
  std::erase_if(windows_, [](const Window& window) { return window.members.empty(); });
  return has_changed;
}

std::optional<Allowance> Windows::allowance() const {
  Allowance allowance;
  int number = 0;
  allowance.add(number++, Parts(given_.size(), common_.members()));
  for (const Window& window : windows_) {
    if (!window.tree || !window.tree->is_done() || !window.tree->is_listed()) return std::nullopt;
    for (const Parts& pattern : window.tree->patterns()) allowance.add(number, pattern);
    ++number;
  }
  return allowance;
}

}  // namespace wideberth::overlap

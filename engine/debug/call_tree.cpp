#include "engine/debug/call_tree.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

/// A semicolon would end the frame, and a space would start the count.
std::string folded_name(const std::string& name) {
  const std::string shown = printable(name);
  std::string folded;
  for (std::string_view rest = shown; !rest.empty();) {
    const char32_t character = take_utf8(rest).value();
    append_utf8(folded, character == ';' || character == ' ' || is_odd_space(character) ? U'_' : character);
  }
  return folded.empty() ? "_" : folded;
}

}  // namespace

u32 CallTree::index_of_name(const std::string& name) {
  const auto [entry, is_new] = name_indices_.try_emplace(name, static_cast<u32>(names_.size()));
  if (is_new) names_.push_back(name);
  return entry->second;
}

u32 CallTree::child(u32 parent, Call call, bool is_library) {
  for (const auto& [known, node] : nodes_[parent].children) {
    if (known == call) return node;
  }
  if (nodes_.size() == most_nodes || nodes_[parent].depth == deepest) return parent;
  const u32 node = add_node(parent, call, is_library);
  nodes_[parent].children.emplace_back(call, node);
  return node;
}

// All recursive calls of a routine share a node. Otherwise a routine that calls itself twice would double the nodes at
// each level.
u32 CallTree::add_node(u32 parent, Call call, bool is_library) {
  bool is_recursive = false;
  for (u32 above = parent; above != root; above = nodes_[above].parent)
    is_recursive = is_recursive || nodes_[above].call.name == call.name;
  for (const auto& [known, node] : nodes_[parent].children) {
    if (is_recursive && known.name == call.name) return node;
  }
  nodes_.push_back({call, parent, nodes_[parent].depth + 1, is_library, is_recursive});
  return static_cast<u32>(nodes_.size() - 1);
}

std::vector<u64> CallTree::totals() const {
  std::vector<u64> totals(nodes_.size());
  for (size_t index = nodes_.size(); index-- > 0;) {
    totals[index] += nodes_[index].steps;
    if (index != root) totals[nodes_[index].parent] += totals[index];
  }
  return totals;
}

std::string CallTree::folded() const {
  std::vector<std::string> frames(names_.size());
  std::ranges::transform(names_, frames.begin(), folded_name);
  std::map<std::string, u64> stacks;
  for (const Node& node : nodes_) {
    if (node.steps == 0) continue;
    std::string stack = frames[node.call.name];
    for (u32 above = node.parent; above != root; above = nodes_[above].parent)
      stack.insert(0, frames[nodes_[above].call.name] + ';');
    stacks[stack] += node.steps;
  }
  std::string text;
  for (const auto& [stack, steps] : stacks) text += fmt::format("{} {}\n", stack, steps);
  return text;
}

}  // namespace curio

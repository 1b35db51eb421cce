// The steps of a run by the calls that were open, and their form as folded stacks.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

/// A tree is bounded in depth and in size. Steps beyond the bounds count for the deepest call that is in the tree.
class CallTree {
 public:
  static constexpr u32 root = 0;
  static constexpr u32 no_site = 0xFFFFFFFF;
  static constexpr size_t deepest = 200;
  static constexpr size_t most_nodes = 50'000;

  /// A routine's name as an index into `names`, and the address that has called the routine.
  struct Call {
    u32 name = 0;
    u32 site = no_site;
    SourceLine inlined_at{};  ///< The line that calls an inlined function. That line may have no code of its own.
    bool operator==(const Call&) const = default;
  };
  struct Node {
    Call call{};
    u32 parent = root;  ///< It is always an earlier node.
    u32 depth = 0;
    bool is_library = false;
    bool is_recursive = false;  ///< Whether a node above has the same name.
    u64 steps = 0;              ///< Without those of the children.
    std::vector<std::pair<Call, u32>> children{};
  };

  u32 index_of_name(const std::string& name);
  /// Returns the node for a call that `parent` makes, and adds it if it is new.
  u32 child(u32 parent, Call call, bool is_library);
  void add_steps(u32 node, u64 steps) { nodes_[node].steps += steps; }

  const std::vector<Node>& nodes() const { return nodes_; }
  const std::string& name_of(const Node& node) const { return names_[node.call.name]; }
  /// Returns each node's steps together with those of all below it.
  std::vector<u64> totals() const;
  /// Returns a line such as "main;update;sinf 1234" for each stack that has steps, sorted.
  std::string folded() const;

 private:
  u32 add_node(u32 parent, Call call, bool is_library);

  std::vector<Node> nodes_{{}};
  std::vector<std::string> names_{"(too many calls)"};  ///< The root has steps only once the tree is full.
  std::map<std::string, u32> name_indices_;
};

}  // namespace curio

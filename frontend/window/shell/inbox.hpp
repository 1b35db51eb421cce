#pragma once

#include <utility>
#include <vector>

namespace curio {

/// Input that waits for the panel that it is meant for, which gets it when it is next drawn.
template <class Item>
class Inbox {
 public:
  void post(Item item) { items_.push_back(item); }
  std::vector<Item> take() { return std::exchange(items_, {}); }

 private:
  std::vector<Item> items_;
};

}  // namespace curio

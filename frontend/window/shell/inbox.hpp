// A queue for input that waits until the panel that it is meant for is next drawn.
#pragma once

#include <utility>
#include <vector>

namespace curio {

template <class Item>
class Inbox {
 public:
  void post(Item item) { items_.push_back(item); }
  std::vector<Item> take() { return std::exchange(items_, {}); }

 private:
  std::vector<Item> items_;
};

}  // namespace curio

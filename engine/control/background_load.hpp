#pragma once

#include <future>

#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// Loads a program on a thread of its own, since a compiler takes a while. Destroying it stops the compiler.
class BackgroundLoad {
 public:
  BackgroundLoad(const Catalog& catalog, LaunchOptions wanted)
      : launch(std::move(wanted)), program_(std::async(std::launch::async, [this, &catalog] {
          return load_program(catalog, launch.request, &give_up_);
        })) {}
  BackgroundLoad(const BackgroundLoad&) = delete;
  BackgroundLoad& operator=(const BackgroundLoad&) = delete;
  ~BackgroundLoad() { give_up_ = true; }

  bool is_done() const { return program_.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }
  /// Call once. Throws like `load_program`.
  Program take() { return program_.get(); }

  const LaunchOptions launch;

 private:
  std::atomic<bool> give_up_ = false;
  std::future<Program> program_;  ///< Its destructor waits for the thread.
};

}  // namespace curio

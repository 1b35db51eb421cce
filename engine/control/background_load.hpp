// Loads a program on a thread of its own, since a compiler takes a while.
#pragma once

#include <future>

#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// The load starts at once. Destroying a BackgroundLoad stops its compiler.
class BackgroundLoad {
 public:
  BackgroundLoad(const Catalog& catalog, LaunchOptions wanted)
      : launch(std::move(wanted)), program_(std::async(std::launch::async, [this, &catalog] {
          return load_program(catalog, launch.request, &cancelled_);
        })) {}
  BackgroundLoad(const BackgroundLoad&) = delete;
  BackgroundLoad& operator=(const BackgroundLoad&) = delete;
  ~BackgroundLoad() { cancelled_ = true; }

  bool is_done() const { return program_.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }
  /// Returns the program, or throws as `load_program` does. Call this only once.
  Program take() { return program_.get(); }

  const LaunchOptions launch;

 private:
  std::atomic<bool> cancelled_ = false;
  std::future<Program> program_;  ///< The future's destructor waits for the thread.
};

}  // namespace curio

// Writes to standard output from a thread of its own, for a caller that must never wait for the reader.
#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

namespace curio {

class BackgroundOutput {
 public:
  BackgroundOutput() = default;
  BackgroundOutput(const BackgroundOutput&) = delete;
  BackgroundOutput& operator=(const BackgroundOutput&) = delete;
  ~BackgroundOutput() { finish(); }

  /// Queues text. It is dropped if the reader is gone, or is megabytes behind.
  void print(std::string_view text);
  /// Writes what is queued, for as long as the reader keeps taking it. No `print` may follow.
  void finish();

 private:
  void write_queued();
  /// Writes what standard output takes within a quarter of a second, and returns how many bytes are done with.
  static size_t write_some(std::string_view text);

  std::mutex mutex_;
  std::condition_variable changed_;
  std::string queued_;
  bool is_finishing_ = false;
  std::thread thread_;  ///< It starts with the first text.
};

}  // namespace curio

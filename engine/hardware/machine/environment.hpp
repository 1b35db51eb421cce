// A machine's only way to the world beyond its state: output, the host's files and clock, saved data and notices.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "engine/base/host.hpp"

namespace curio {

/// What the host answers when a guest asks something of it.
struct Reply {
  i64 value = 0;
  std::string bytes{};
  bool operator==(const Reply&) const = default;
};

/// A write to a program's saved data.
struct SavedChange {
  size_t offset = 0;
  std::string_view before;  ///< What the machine had there.
  std::string_view after;
  bool is_best = false;  ///< Whether the write is a number of four bytes that replaces only a smaller one.
};

/// Whether a machine's disk will be there for the next run. Programs see these numbers.
enum class DiskStorage : u8 {
  Stored,
  Rewound,  ///< The user's file has what was written later, until the program writes again.
  Failed,
};

/// When history is run again, nothing here happens twice, and each `ask` gets the reply that it got the first time.
class Environment {
 public:
  virtual ~Environment() = default;

  /// Writes text to standard output.
  virtual void print(std::string_view text) = 0;
  /// Does something on the host, such as writing a file or reading the clock.
  virtual Reply ask(const std::function<Reply()>& operation) = 0;
  /// Replaces the program's ROM file.
  virtual void save_image(const std::function<std::string()>& image) = 0;
  /// Returns the program's saved data: at most `saved_data_size` bytes, with the rest taken as 0.
  virtual std::string read_saved_data() = 0;
  virtual void change_saved_data(const SavedChange& change) = 0;
  virtual DiskStorage flush_disk() = 0;
  /// Tells the user of something that the guest did or failed to do.
  virtual void notice(const std::string& message) = 0;
  /// Tells the user that another Curio holds a file which the guest wanted. That counts as the run's failure.
  virtual void locked_out(const std::string& message) = 0;
};

/// The environment and the host of a machine that is only looked at, and never run.
class NullEnvironment final : public Environment, public Host {
 public:
  void print(std::string_view /*text*/) override {}
  Reply ask(const std::function<Reply()>& /*operation*/) override { return {}; }
  void save_image(const std::function<std::string()>& /*image*/) override {}
  std::string read_saved_data() override { return ""; }
  void change_saved_data(const SavedChange& /*change*/) override {}
  DiskStorage flush_disk() override { return DiskStorage::Stored; }
  void notice(const std::string& /*message*/) override {}
  void locked_out(const std::string& /*message*/) override {}
  std::string read(const Path& /*path*/, size_t /*limit*/, bool /*streams*/) const override { return ""; }
};

}  // namespace curio

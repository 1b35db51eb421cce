#pragma once

#include <array>
#include <span>
#include <string>

#include "engine/hardware/machine/environment.hpp"

namespace curio {

/// A program's saved data on the host. It gathers the guest's writes, so that one that saves in a loop costs little.
///
/// Only the bytes that the guest wrote reach the file. So a machine that has gone back in time, and knows less than the
/// file, changes nothing by itself. If it writes over something that it has not seen, the file is copied first.
class SaveFile {
 public:
  /// With an empty path, nothing lasts.
  SaveFile(Host& host, Path path) : host_(host), path_(std::move(path)) {}

  /// Without the zeros at its end. Throws if it cannot be read.
  std::string read() const;
  void note(const SavedChange& change);
  bool has_changes() const { return has_changes_; }
  /// Returns what the user should know of it, if anything. If it throws, the changes wait for the next try.
  std::string store();

 private:
  struct Byte {
    enum Kind : u8 { Untouched, Written, Best };
    Kind kind = Untouched;
    char before = 0;
    char after = 0;
  };

  static i32 number_in(std::span<const Byte> slot);
  /// Returns whether something would be lost.
  bool apply(std::string& contents) const;

  Host& host_;
  Path path_;
  std::array<Byte, saved_data_size> bytes_{};
  bool has_changes_ = false;
  std::string copied_;  ///< What the last copy holds.
};

}  // namespace curio

// A program's saved data on the host. It gathers the guest's writes, so that a guest that saves in a loop costs little.
#pragma once

#include <array>
#include <span>
#include <string>

#include "engine/hardware/machine/environment.hpp"

namespace curio {

/// Only the bytes that the guest wrote reach the file. So a machine that has gone back in time, and knows less than the
/// file, changes nothing by itself. If the guest writes over data that it has not seen, the file is backed up first.
class SavedDataFile {
 public:
  /// With an empty path, nothing is read or stored.
  SavedDataFile(Host& host, Path path) : host_(host), path_(std::move(path)) {}

  /// Returns the saved data without the zeros at its end. Throws if the file cannot be read.
  std::string read() const;
  /// Remembers a write of the guest's until the next `store`.
  void add_change(const SavedChange& change);
  bool has_changes() const { return has_changes_; }
  /// Writes the pending changes. Returns a notice for the user if a backup was made, and otherwise an empty string. If
  /// it throws, the changes wait for the next try.
  std::string store();

 private:
  /// The pending change to one byte. `Best` marks part of a best score, which replaces only a smaller number.
  struct Byte {
    enum Kind : u8 { Untouched, Written, Best };
    Kind kind = Untouched;
    char before = 0;
    char after = 0;
  };

  static i32 number_in(std::span<const Byte> slot);
  /// Makes the pending changes to a file's contents. Returns whether they replace data that the guest has not seen.
  bool apply(std::string& contents) const;

  Host& host_;
  Path path_;
  std::array<Byte, saved_data_size> bytes_{};
  bool has_changes_ = false;
  std::string backup_contents_;  ///< What the last backup holds.
};

}  // namespace curio

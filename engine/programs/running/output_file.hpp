// Writes an output under a name that the user has given, with a backup if that would replace a source or a picture.
#pragma once

#include "engine/host/new_file.hpp"

namespace curio {

/// Only the kinds that can be mistaken for a source or for artwork are told apart.
enum class OutputKind : u8 { Other, Screenshot, Cartridge, Page };

/// A slip in an output's name must not cost a source or a picture. So such a file is copied before it is replaced,
/// unless it is an output of the same kind.
class OutputFile {
 public:
  explicit OutputFile(const Path& path, OutputKind kind = OutputKind::Other) : path_(path), kind_(kind), file_(path) {}

  void append(std::string_view bytes) { file_.append(bytes); }
  /// Puts the new file in place. If the old file was backed up, returns a notice that says where.
  [[nodiscard]] std::optional<std::string> commit(Durability durability = Durability::Replaceable);

 private:
  std::optional<std::string> back_up_old_file() const;

  Path path_;
  OutputKind kind_;
  NewFile file_;
};

/// Writes and commits an OutputFile in one call.
[[nodiscard]] std::optional<std::string> write_output(const Path& path, std::string_view bytes,
                                                      OutputKind kind = OutputKind::Other,
                                                      Durability durability = Durability::Replaceable);

}  // namespace curio

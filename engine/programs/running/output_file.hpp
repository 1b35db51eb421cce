#pragma once

#include "engine/host/new_file.hpp"

namespace curio {

/// Only the kinds that can be mistaken for a source or for artwork are told apart.
enum class OutputKind : u8 { Other, Screenshot, Cartridge, Page };

/// A NewFile under a name that the user has given. A slip in that name must not cost a source or a picture, so such a
/// file is copied before it is replaced, unless it is an output of the same kind.
class OutputFile {
 public:
  explicit OutputFile(const Path& path, OutputKind kind = OutputKind::Other) : path_(path), kind_(kind), file_(path) {}

  void append(std::string_view bytes) { file_.append(bytes); }
  /// Returns a notice that says where the old file is kept, if it is.
  [[nodiscard]] std::optional<std::string> commit(Durability durability = Durability::Replaceable);

 private:
  std::optional<std::string> keep_old_file() const;

  Path path_;
  OutputKind kind_;
  NewFile file_;
};

/// The same in one call.
[[nodiscard]] std::optional<std::string> write_output(const Path& path, std::string_view bytes,
                                                      OutputKind kind = OutputKind::Other,
                                                      Durability durability = Durability::Replaceable);

}  // namespace curio

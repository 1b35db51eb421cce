// Reads and writes curio.toml, the file that describes a project. docs/projects.md lists its keys.
#pragma once

#include "engine/toolchain/targets.hpp"

namespace curio {

constexpr std::string_view project_file_name = "curio.toml";
constexpr size_t largest_project_file = 64 * kibibyte;

/// What a project's file says. Paths and patterns are relative to the project's folder, and never lead out of it.
struct ProjectKeys {
  bool operator==(const ProjectKeys&) const = default;
  /// Adds NAME or NAME=VALUE in place of any definition of that name. CURIO_EDITION sets the edition.
  void define(const std::string& definition);
  /// Returns the edition and the definitions, except those that `overriding` has too, and then `overriding`.
  std::vector<std::string> all_definitions(const std::vector<std::string>& overriding = {}) const;

  std::string id{};
  std::string title{};
  std::string about{};
  std::string controls{};
  u64 edition = 1;
  std::string machine{};
  std::vector<std::string> sources{};  ///< Patterns. If there are none, the folder's own files are the sources.
  std::vector<std::string> include_folders{};
  std::vector<std::string> definitions{};  ///< NAME=VALUE
  std::optional<u64> memory{};
  std::optional<u64> clock{};
  bool rewinds = true;
};

/// A mistake in a project's file. `what` is ready to print, with the line and a mark below it.
class ProjectError : public Error {
 public:
  ProjectError(const SourceFile& source, Place place, std::string cause);

  Path file;
  std::string message;  ///< The cause alone.
  u32 line;             ///< Counted from 1.
};

/// A parsed curio.toml, which still knows where each value stands.
class ProjectFile {
 public:
  /// Throws a ProjectError for wrong TOML, an unknown key or a wrong value.
  ProjectFile(const Path& path, std::string_view bytes, const Targets& targets);

  /// Throws a ProjectError at a key's value. In a list or a table, `item` picks one of the key's items by its index.
  [[noreturn]] void refuse(std::string_view key, std::string message, std::optional<size_t> item = {}) const;
  const Path& path() const { return source_.path; }

  ProjectKeys keys;

 private:
  class Parser;

  SourceFile source_;
  /// The offsets in the text where each value starts and ends, by its key, or by "KEY[INDEX]" for an item.
  std::map<std::string, std::pair<size_t, size_t>, std::less<>> spans_;
};

/// Returns the text of a curio.toml with those keys that differ from the defaults.
std::string encode_project_file(const ProjectKeys& keys);

}  // namespace curio

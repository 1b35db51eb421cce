#include "engine/toolchain/assembly/sources.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/syntax/definition.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {

u32 file_index_at(const std::deque<SourceFile>& files, Place place) {
  for (u32 index = 0; index < files.size(); ++index) {
    const std::string& text = files[index].text;
    if (std::less_equal()(text.data(), place.at) && std::less_equal()(place.at, text.data() + text.size()))
      return index;
  }
  return 0;
}

SourceLine Sources::line_at(Place place) {
  const u32 index = file_index_at(files_, place);
  std::vector<const char*>& starts = line_starts_[index];
  for (std::string_view rest = starts.empty() ? files_[index].text : std::string_view(); !rest.empty();)
    starts.push_back(take_until(rest, "\n").data());
  return {index, std::max(1U, static_cast<u32>(std::ranges::upper_bound(starts, place.at) - starts.begin()))};
}

Path Sources::path_beside(const std::string& name, Place place) const {
  if (name.empty() || name.find('\0') != std::string::npos) throw SourceError(place, "this is not a file name");
  return Path(file_at(place).name).parent_path() / name;
}

std::string Sources::read(const Path& path, bool built_in, Place place, size_t limit) {
  if (built_in) {
    if (const auto bytes = find_embedded(library_.files, path.lexically_normal().string())) return std::string(*bytes);
    throw SourceError(place, "{}: no such file is built in", path.string());
  }
  if (std::ranges::count(inputs_, path) == 0) inputs_.push_back(path);
  return with_errors_at(place, [&] { return host_.read(path, limit, /*streams=*/false); });
}

std::string Sources::read_binary(const std::string& name, Place place, size_t limit) {
  return read(path_beside(name, place), file_at(place).path.empty(), place, limit);
}

std::optional<i64> Library::constant(std::string_view name) const {
  const auto found = std::ranges::find(definitions, name, name_in_definition);
  return found != definitions.end() ? constant_in(*found) : std::nullopt;
}

u32 Sources::add_definitions() {
  std::string text = "; The constants from the project and the command line.\n";
  for (const std::string& definition : library_.definitions) {
    const std::optional<i64> value = constant_in(definition);
    if (!value) throw Error("in assembly, -D needs NAME=NUMBER, not '{}'", excerpt(definition));
    text += fmt::format("{} = {:#x}\n", name_in_definition(definition), *value);
  }
  // An editor gets a copy of each built-in file under its name, so each text needs a name of its own.
  files_.push_back({fmt::format("{:08x}/defines", fingerprint(text) >> 32), {}, text, true});
  return static_cast<u32>(files_.size() - 1);
}

std::string Sources::library_with_macro(std::string_view macro) const {
  const std::string head = ".macro " + lower_case(macro);
  const auto defines = [&](std::string_view text) {
    const auto has = [&](const std::string& part) { return text.find(part) != std::string_view::npos; };
    // One macro may define others, whose names are then its arguments.
    for (size_t at = 0; (at = text.find(" define_", at)) != std::string_view::npos; ++at) {
      const std::string_view line = text.substr(at, text.find_first_of(";\n", at) - at);
      if (!text.substr(0, at).ends_with(".macro") && line.find(' ' + lower_case(macro) + ',') != std::string_view::npos)
        return true;
    }
    return has(head + ' ') || has(head + '\n');
  };
  // Most of the library "game" is in a file that the machines share.
  const bool is_shared = defines(find_embedded(library_.files, "card/commands.asm").value_or(""));
  for (const EmbeddedFile& file : library_.files) {
    const Path name(file.name);
    if (name.parent_path() == library_.folder && (is_shared ? name.stem() == "game" : defines(file.bytes)))
      return name.stem().string();
  }
  return "";
}

Sources::Included Sources::include(const std::string& name, Place place) {
  Path path = path_beside(name, place);
  bool built_in = file_at(place).path.empty();
  const bool beside =
      built_in ? find_embedded(library_.files, path.lexically_normal().string()).has_value() : host_.has_file(path);
  const bool from_library = !beside && !Path(name).has_extension() && !Path(name).has_parent_path();
  if (from_library) {
    const Path own = files_.front().path.parent_path() / "lib" / (name + ".asm");
    built_in = files_.front().path.empty() || !host_.has_file(own);
    path = built_in ? Path(library_.folder) / own.filename() : own;
    if (built_in && !find_embedded(library_.files, path.string())) {
      SpellingSuggester spelling(name);
      for (const EmbeddedFile& file : library_.files) {
        if (Path(file.name).parent_path() == library_.folder) spelling.consider(Path(file.name).stem().string());
      }
      throw SourceError(place, "there is no file or library '{}'{}", excerpt(name), spelling.suggestion());
    }
  }

  const std::string key = built_in ? ":" + path.lexically_normal().string() : host_.identity_of(path).string();
  if (const auto known = indices_.find(key); known != indices_.end()) return {known->second, true, from_library};
  std::string text = decode_text(read(path, built_in, place, assembly_limits::source_bytes));
  bytes_read_ += text.size();
  if (bytes_read_ + files_.front().text.size() > assembly_limits::source_bytes) {
    throw assembly_limits::Exceeded(
        SourceError(place, "the sources are larger than {} MiB", assembly_limits::source_bytes / mebibyte));
  }
  const auto index = static_cast<u32>(files_.size());
  const bool is_library = built_in && (from_library || file_at(place).is_library);
  files_.push_back({path.string(), built_in ? Path() : path, std::move(text), is_library});
  indices_[key] = index;
  return {index, false, from_library};
}

}  // namespace curio

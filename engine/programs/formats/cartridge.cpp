#include "engine/programs/formats/cartridge.hpp"

#include <zlib.h>

#include "engine/base/compression.hpp"
#include "engine/programs/formats/map_entries.hpp"

namespace curio {
namespace {

/// The chunk's type. The cases of its letters say that a reader may skip it, it is private, and an editor may copy it.
constexpr std::string_view cartridge_chunk = "cuRi";
constexpr u32 cartridge_version = 1;
constexpr std::string_view cartridge_description = "the cartridge";

std::string png_chunk(std::string_view type, std::string_view contents) {
  std::string chunk;
  put(chunk, swap_bytes(static_cast<u32>(contents.size())));
  chunk.append(type).append(contents);
  const uLong checksum = crc32_z(0, reinterpret_cast<const Bytef*>(&chunk[4]), chunk.size() - 4);
  put(chunk, swap_bytes(static_cast<u32>(checksum)));
  return chunk;
}

std::string_view find_cartridge_chunk(std::string_view png) {
  if (png.empty()) throw Error("the file is empty");
  if (!png.starts_with(png_signature)) {
    throw Error(
        "this is no PNG, so it is no cartridge. If it was one, an image host has converted it; ask for the "
        "original file, sent as a file or in a zip");
  }
  if (const std::optional<std::string_view> chunk = chunk_in(png, cartridge_chunk)) return *chunk;
  if (!chunk_in(png, "IEND")) throw Error("the picture is cut short or damaged");
  throw Error(
      "this picture holds no game. If it was a cartridge, an image host or an editor has stripped its data; ask "
      "for the original file, sent as a file or in a zip");
}

std::string encode_c_options(const COptions& options) {
  std::string bytes;
  for (const Path& source : options.more_sources) put_entry(bytes, "source", source.string());
  for (const Path& folder : options.include_folders) put_entry(bytes, "folder", folder.string());
  for (const std::string& definition : options.definitions) put_entry(bytes, "definition", definition);
  return bytes;
}

COptions decode_c_options(std::string_view bytes) {
  COptions options;
  for (Reader reader(bytes, cartridge_description); !reader.rest().empty();) {
    const auto [kind, text] = reader.take_entry();
    const bool is_path = kind == "source" || kind == "folder";
    if (text.empty() || printable(text) != text || (is_path && text != "." && !is_safe_name(text)))
      throw Error("the cartridge has the compiler's option '{}', which is not allowed", excerpt(text));
    if (kind == "source") options.more_sources.emplace_back(text);
    if (kind == "folder") options.include_folders.emplace_back(text);
    if (kind == "definition") options.definitions.emplace_back(text);
  }
  return options;
}

}  // namespace

std::string encode_cartridge_body(const Cartridge& cartridge) {
  std::string body = encode_game(cartridge.game);
  std::string sources;
  for (const auto& [name, bytes] : cartridge.files) {
    put_entry(sources, "name", name);
    put_entry(sources, "bytes", bytes);
  }
  if (!sources.empty()) put_entry(body, "sources", sources);
  if (const std::string options = encode_c_options(cartridge.c); !options.empty())
    put_entry(body, "c.options", options);
  return cartridge.map ? body + encode_map(*cartridge.map) : body;
}

Cartridge decode_cartridge_body(std::string_view body, MachineTypes machines) {
  constexpr size_t most_files = 10'000;
  const Entries entries = Reader(body, cartridge_description).take_entries();
  Cartridge cartridge{decode_game(entries, machines, cartridge_description)};
  for (Reader sources(entries.text("sources"), cartridge_description); !sources.rest().empty();) {
    if (cartridge.files.size() == most_files) throw Error("the cartridge has over {} files", with_commas(most_files));
    cartridge.files.push_back({std::string(sources.take_entry().second), std::string(sources.take_entry().second)});
  }
  check_names(cartridge.files, *cartridge.game.type);
  cartridge.c = decode_c_options(entries.text("c.options"));
  if (entries.contains("map.files"))
    cartridge.map = std::make_shared<SourceMap>(decode_map(entries, cartridge_description));
  return cartridge;
}

std::string encode_cartridge(const Cartridge& cartridge, const Bitmap& label) {
  constexpr int level = 15;
  const std::string body = encode_cartridge_body(cartridge);
  if (body.size() > largest_game) {
    throw Error("a cartridge holds {} MiB at most{}", largest_game / mebibyte,
                cartridge.files.empty() ? "" : "; try --no-sources");
  }
  // Throws, so that a cartridge that would not open is never written.
  decode_cartridge_body(body, {&cartridge.game.type, 1});
  std::string checked;
  put(checked, static_cast<u32>(body.size()));
  checked += Compressor().compress(body, level);
  std::string chunk;
  put(chunk, cartridge_version);
  put(chunk, fingerprint(checked));
  std::string png = encode_png(label);
  return png.insert(png.size() - png_chunk("IEND", "").size(), png_chunk(cartridge_chunk, chunk + checked));
}

Cartridge decode_cartridge(std::string_view png, MachineTypes machines) {
  Reader reader(find_cartridge_chunk(png), cartridge_description);
  reader.take_version(cartridge_version);
  const auto checksum = reader.take<u64>();
  if (fingerprint(reader.rest()) != checksum) throw Error("the cartridge is damaged: its checksum is wrong");
  const auto size = reader.take<u32>();
  if (size > largest_game) throw Error("the cartridge is too large: it expands to {} bytes", with_commas(size));
  std::string body(size, '\0');
  if (!Compressor().expand(reader.rest(), body)) throw Error("the cartridge is damaged: it does not decompress");
  return decode_cartridge_body(body, machines);
}

bool holds_cartridge(std::string_view bytes) {
  return bytes.starts_with(png_signature) && chunk_in(bytes, cartridge_chunk);
}

}  // namespace curio

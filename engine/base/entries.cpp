#include "engine/base/entries.hpp"

#include "engine/base/error.hpp"

namespace curio {

void put_text(std::string& bytes, std::string_view text) {
  put(bytes, static_cast<u32>(text.size()));
  bytes += text;
}

void put_entry(std::string& bytes, std::string_view name, std::string_view value) {
  put(bytes, static_cast<u8>(name.size()));
  bytes += name;
  put_text(bytes, value);
}

std::string_view Reader::take_bytes(u64 count) {
  if (count > rest_.size()) throw Error("{} is cut short", description_);
  return std::exchange(rest_, rest_.substr(count)).substr(0, count);
}

void Reader::take_version(u32 known) {
  if (const auto version = take<u32>(); version != known) {
    throw Error("{} has format {}, and this Curio reads format {}{}", description_, version, known,
                version > known ? "; it is from a newer Curio" : "");
  }
}

std::pair<std::string_view, std::string_view> Reader::take_entry() {
  const std::string_view name = take_bytes(take<u8>());
  return {name, take_text()};
}

Entries Reader::take_entries() {
  constexpr size_t most_entries = 4096;
  Entries entries;
  while (!rest_.empty()) {
    if (!entries.insert(take_entry()).second || entries.size() > most_entries)
      throw Error("{} is damaged: its entries repeat or are too many", description_);
  }
  return entries;
}

}  // namespace curio

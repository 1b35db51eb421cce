// Writes the data of MAP, as assembly language, and knows how the editions differ in it.
#pragma once

#include "engine/toolchain/compiler/content_writer.hpp"

namespace curio::c {

std::string map_body(const Note& note, ContentWriter& writer);

/// The option with which a file of edition 1 lays out MapObject as edition 2 does.
constexpr std::string_view new_maps_option = "-DCURIO_NEW_MAPS";
/// Returns the indices of the object files that need `new_maps_option`. Those are the ones of edition 1, if the
/// program has a map and also a file of edition 2.
std::vector<size_t> files_needing_new_maps(std::span<const std::string> objects);

/// If one of GCC's errors is about a field that a MapObject has only in edition 2, returns its name. Otherwise the
/// result is empty.
std::string_view newer_map_field_in(std::string_view error);

}  // namespace curio::c

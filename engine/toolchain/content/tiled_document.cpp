#include "engine/toolchain/content/tiled_document.hpp"

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include <algorithm>
#include <cmath>

#include "engine/base/base64.hpp"
#include "engine/base/error.hpp"
#include "engine/base/json_nesting.hpp"
#include "engine/base/text.hpp"
#include "engine/toolchain/content/unpacking.hpp"

namespace curio {
namespace {

using Json = nlohmann::json;

constexpr int deepest_node = 64;

[[noreturn]] void refuse_depth() { throw Error("the file is nested more than {} deep", deepest_node); }

void add_data(Json& layer, const pugi::xml_node& data) {
  const std::string encoding = data.attribute("encoding").value();
  layer["compression"] = data.attribute("compression").value();
  layer["data"] = encoding == "base64" ? Json(data.text().get()) : Json::array();
  for (const pugi::xml_node& tile : data.children("tile")) layer["data"].push_back(tile.attribute("gid").as_uint());
  for (std::string_view rest = encoding == "csv" ? trim(data.text().get()) : ""; !rest.empty();) {
    const std::string_view cell = take_until(rest, ",");
    const size_t first = std::min(cell.find_first_not_of(" \t\n"), cell.size());
    layer["data"].push_back(
        parse_digits(cell.substr(first, cell.find_last_not_of(" \t\n") + 1 - first), 10).value_or(unlimited));
  }
}

Json json_of(const pugi::xml_node& element, int depth) {
  if (depth > deepest_node) refuse_depth();
  Json json = Json::object();
  for (const pugi::xml_attribute& attribute : element.attributes()) json[attribute.name()] = attribute.value();
  const auto list = [&](const char* name) -> Json& {
    if (!json[name].is_array()) json[name] = Json::array();
    return json[name];
  };
  for (const pugi::xml_node& child : element.children()) {
    const std::string name = child.name();
    if (name == "layer" || name == "objectgroup" || name == "imagelayer" || name == "group") {
      list("layers").emplace_back(json_of(child, depth + 1))["type"] = name == "layer" ? "tilelayer" : name;
    } else if (name == "tileset" || name == "tile" || name == "object") {
      list((name + 's').c_str()).push_back(json_of(child, depth + 1));
    } else if (name == "tileoffset" || name == "animation") {
      json[name] = json_of(child, depth + 1);
    } else if (name == "image") {
      json["image"] = child.attribute("source").value();
      json["transparentcolor"] = child.attribute("trans").value();
    } else if (name == "data") {
      add_data(json, child);
    }
  }
  return json;
}

[[noreturn]] void refuse_syntax(std::string_view text, size_t offset, std::string_view kind) {
  throw Error("line {} is not valid {}", std::ranges::count(text.substr(0, offset), '\n') + 1, kind);
}

}  // namespace

TiledNode TiledNode::parse(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  const size_t start = text.find_first_not_of(" \t\n");
  if (start == std::string::npos) throw Error("the file is empty");
  if (text[start] == '<') {
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) refuse_syntax(text, static_cast<size_t>(result.offset), "XML");
    return TiledNode(std::make_shared<Json>(json_of(document.document_element(), 0)));
  }
  if (text[start] != '{') throw Error("this is not one of Tiled's XML or JSON files");
  if (is_nested_deeper(text, deepest_node)) refuse_depth();
  try {
    return TiledNode(std::make_shared<Json>(Json::parse(text)));
  } catch (const Json::parse_error& error) {
    refuse_syntax(text, error.byte - 1, "JSON");
  } catch (const Json::exception&) {
    throw Error("a number in the file is too large");
  }
}

bool TiledNode::has(const char* name) const { return value_->contains(name); }

std::string TiledNode::text(const char* name, std::string_view fallback) const {
  if (!has(name)) return std::string(fallback);
  if (!value_->at(name).is_string()) throw Error("'{}' must be text", name);
  return value_->at(name);
}

double TiledNode::number(const char* name, double fallback) const {
  if (!has(name)) return fallback;
  const Json& stored = value_->at(name);
  // XML has only text.
  const Json parsed =
      stored.is_string() ? Json::parse(stored.get<std::string>(), nullptr, /*allow_exceptions=*/false) : Json();
  const Json& value = stored.is_string() ? parsed : stored;
  if (value.is_boolean()) return value.get<bool>() ? 1 : 0;
  if (!value.is_number()) throw Error("'{}' must be a number", name);
  return value.get<double>();
}

int TiledNode::integer(const char* name, int least, int most) const {
  const double value = number(name);
  if (value < least || value > most || value != std::floor(value))
    throw Error("'{}' must be a whole number from {} to {}, not {}", name, least, most, value);
  return static_cast<int>(value);
}

TiledNode TiledNode::child(const char* name) const {
  return TiledNode(has(name) ? std::shared_ptr<const Json>(value_, &value_->at(name)) : std::make_shared<Json>());
}

std::vector<TiledNode> TiledNode::children(const char* name) const {
  std::vector<TiledNode> nodes;
  if (!has(name)) return nodes;
  if (!value_->at(name).is_array()) throw Error("'{}' must be a list", name);
  for (const Json& item : value_->at(name)) nodes.push_back(TiledNode({value_, &item}));
  return nodes;
}

std::vector<u32> TiledNode::cells(size_t count) const {
  const TiledNode node = child("data");
  const Json& data = *node.value_;
  std::vector<u32> numbers(count);
  if (data.is_string()) {
    const std::string bytes = unpack(decode_base64(text("data")), text("compression"), 4 * count);
    std::memcpy(numbers.data(), bytes.data(), bytes.size());
    return numbers;
  }
  if (!data.is_array() || data.size() != count) throw Error("it has {} cells, not {}", data.size(), count);
  std::transform(data.begin(), data.end(), numbers.begin(), [](const Json& cell) {
    if (!cell.is_number_unsigned() || cell.get<u64>() > std::numeric_limits<u32>::max())
      throw Error("a cell is not a tile's number");
    return cell.get<u32>();
  });
  return numbers;
}

}  // namespace curio

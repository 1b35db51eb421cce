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

/// Returns the cells of a layer's data, or of a chunk.
Json cells_of(const pugi::xml_node& data, const std::string& encoding) {
  if (encoding == "base64") return data.text().get();
  Json cells = Json::array();
  for (const pugi::xml_node& tile : data.children("tile")) cells.push_back(tile.attribute("gid").as_uint());
  for (std::string_view rest = encoding == "csv" ? trim(data.text().get()) : ""; !rest.empty();) {
    const std::string_view cell = take_until(rest, ",");
    const size_t first = std::min(cell.find_first_not_of(" \t\n"), cell.size());
    cells.push_back(
        parse_digits(cell.substr(first, cell.find_last_not_of(" \t\n") + 1 - first), 10).value_or(unlimited));
  }
  return cells;
}

Json attributes_of(const pugi::xml_node& element) {
  Json json = Json::object();
  for (const pugi::xml_attribute& attribute : element.attributes()) json[attribute.name()] = attribute.value();
  return json;
}

void add_data(Json& layer, const pugi::xml_node& data) {
  const std::string encoding = data.attribute("encoding").value();
  layer["compression"] = data.attribute("compression").value();
  layer["data"] = cells_of(data, encoding);
  Json& chunks = layer["chunks"] = Json::array();
  for (const pugi::xml_node& chunk : data.children("chunk"))
    chunks.emplace_back(attributes_of(chunk))["data"] = cells_of(chunk, encoding);
}

/// Returns the value of a property, or of an item in a list.
Json value_of_property(const pugi::xml_node& property, int depth) {
  if (depth > deepest_node) refuse_depth();
  const std::string_view type = property.attribute("type").value();
  if (type == "class") {
    Json members = Json::object();
    for (const pugi::xml_node& member : property.child("properties").children("property"))
      members[member.attribute("name").value()] = value_of_property(member, depth + 1);
    return members;
  }
  if (type == "list") {
    Json items = Json::array();
    for (const pugi::xml_node& item : property.children("item"))
      items.emplace_back()["value"] = value_of_property(item, depth + 1);
    return items;
  }
  // A text of several lines stands between the tags.
  return property.attribute("value").as_string(property.text().get());
}

Json json_of(const pugi::xml_node& element, int depth) {
  if (depth > deepest_node) refuse_depth();
  Json json = attributes_of(element);
  const auto list = [&](const char* name) -> Json& {
    if (!json[name].is_array()) json[name] = Json::array();
    return json[name];
  };
  const bool is_template = std::string_view(element.name()) == "template";
  for (const pugi::xml_node& child : element.children()) {
    const std::string name = child.name();
    if (is_template || name == "tileoffset") {
      json[name] = json_of(child, depth + 1);
    } else if (name == "layer" || name == "objectgroup" || name == "imagelayer" || name == "group") {
      list("layers").emplace_back(json_of(child, depth + 1))["type"] = name == "layer" ? "tilelayer" : name;
    } else if (name == "tileset" || name == "tile" || name == "object") {
      list((name + 's').c_str()).push_back(json_of(child, depth + 1));
    } else if (name == "animation") {
      for (const pugi::xml_node& frame : child.children("frame")) list("animation").push_back(attributes_of(frame));
    } else if (name == "properties") {
      for (const pugi::xml_node& property : child.children("property"))
        list("properties").emplace_back(attributes_of(property))["value"] = value_of_property(property, depth + 1);
    } else if (name == "image") {
      json["image"] = child.attribute("source").value();
      json["imagewidth"] = child.attribute("width").as_int();
      json["transparentcolor"] = child.attribute("trans").value();
    } else if (name == "polygon" || name == "polyline") {
      json[name] = child.attribute("points").value();
    } else if (name == "ellipse" || name == "capsule" || name == "point") {
      json[name] = true;
    } else if (name == "text") {
      json[name] = {{"text", child.text().get()}};
    } else if (name == "data") {
      add_data(json, child);
    }
  }
  return json;
}

void visit_value(const std::string& name, const Json& value, bool is_file, const TiledNode::PropertyVisitor& visit) {
  constexpr size_t longest_name = 1024;
  if (name.size() > longest_name) throw Error("the property '{}' has a name of over 1,024 bytes", excerpt(name));
  if (value.is_object()) {
    for (const auto& member : value.items()) visit_value(name + '.' + member.key(), member.value(), false, visit);
  } else if (value.is_array()) {
    visit(name, std::to_string(value.size()), false);
    for (size_t index = 0; const Json& item : value)
      visit_value(fmt::format("{}.{}", name, index++), item.contains("value") ? item.at("value") : item, false, visit);
  } else if (!value.is_null()) {
    visit(name, value.is_string() ? value.get<std::string>() : value.dump(), is_file);
  }
}

[[noreturn]] void refuse_syntax(std::string_view text, size_t offset, std::string_view kind) {
  throw Error("line {} is not valid {}", std::ranges::count(text.substr(0, offset), '\n') + 1, kind);
}

}  // namespace

std::optional<double> number_in_tiled_text(std::string_view text) {
  if (text.find_first_of("[{") != std::string_view::npos) return std::nullopt;
  const Json value = Json::parse(text, nullptr, /*allow_exceptions=*/false);
  if (value.is_boolean()) return value.get<bool>() ? 1 : 0;
  return value.is_number() ? std::optional(value.get<double>()) : std::nullopt;
}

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
  if (stored.is_boolean()) return stored.get<bool>() ? 1 : 0;
  if (stored.is_number()) return stored.get<double>();
  // XML has only text.
  const auto value = stored.is_string() ? number_in_tiled_text(stored.get<std::string>()) : std::nullopt;
  if (!value) throw Error("'{}' must be a number", name);
  return *value;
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

std::vector<TiledPoint> TiledNode::points(const char* name) const {
  std::vector<TiledPoint> points;
  if (!child(name).value_->is_string()) {
    for (const TiledNode& point : children(name)) points.push_back({point.number("x"), point.number("y")});
    return points;
  }
  const std::string pairs = text(name);
  for (std::string_view rest = pairs; !rest.empty();) {
    std::string_view pair = take_until(rest, " \t\n");
    if (pair.empty()) continue;
    const std::optional<double> x = number_in_tiled_text(take_until(pair, ","));
    const std::optional<double> y = number_in_tiled_text(pair);
    if (!x || !y) throw Error("the points of a {} must be pairs of numbers", name);
    points.push_back({*x, *y});
  }
  return points;
}

bool TiledNode::has_cells() const {
  const TiledNode data = child("data");
  return data.value_->is_string() ? !trim(text("data")).empty() : !data.value_->empty();
}

std::vector<u32> TiledNode::cells(size_t count, std::string_view compression) const {
  const TiledNode node = child("data");
  const Json& data = *node.value_;
  std::vector<u32> numbers(count);
  if (data.is_string()) {
    const std::string bytes = unpack(decode_base64(text("data")), compression, 4 * count);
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

void TiledNode::each_property(const PropertyVisitor& visit) const {
  const TiledNode properties = child("properties");
  // Before version 1.2, the JSON had the names as keys.
  if (properties.value_->is_object()) {
    for (const auto& property : properties.value_->items()) visit_value(property.key(), property.value(), false, visit);
    return;
  }
  for (const TiledNode& property : children("properties"))
    visit_value(property.text("name"), *property.child("value").value_, property.text("type") == "file", visit);
}

}  // namespace curio

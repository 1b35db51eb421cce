// Writes a page and a cartridge of each bundled program into a folder, with an index of them. `./dev site` runs this.
#include <algorithm>

#include "engine/host/new_file.hpp"
#include "engine/host/streams.hpp"
#include "engine/programs/exporting/exporting.hpp"
#include "engine/programs/formats/page.hpp"
#include "engine/programs/running/run_results.hpp"
#include "machines/machines.hpp"

namespace curio {
namespace {

constexpr std::string_view site_card = R"(<li id="{{name}}">
  <a class="play" href="{{name}}.html"><img class="{{scaling}}" src="{{name}}-small.png" alt=""><h3>{{title}}</h3></a>
  <p>{{about}}</p>
  <a href="{{name}}.png" download aria-label="The cartridge of {{title}}">Cartridge</a>
</li>
)";

std::string name_on_site(const BundledProgram& program) {
  return fmt::format("{}-{}", program.type->id, Path(program.name).filename().string());
}

/// Returns a link to each program's page, in the order of their titles.
std::string index_of(std::vector<BundledProgram> programs) {
  std::ranges::sort(programs, {}, &BundledProgram::title);
  std::string links;
  for (const BundledProgram& program : programs)
    links +=
        fmt::format("<a href=\"{}.html\">{}</a>\n", escape_html(name_on_site(program)), escape_html(program.title));
  return links;
}

/// Writes a program's page, cartridge and thumbnail, and returns its card for the index.
std::string export_to_site(const Catalog& catalog, const BundledProgram& program, const Path& folder) {
  const std::string name = name_on_site(program);
  for (const char* suffix : {".html", ".png"})
    export_program(catalog,
                   {.launch = {{program.name}}, .output = folder / (name + suffix), .gallery = "index.html#" + name});
  write_file(folder / (name + "-small.png"), program.thumbnail);
  const bool is_small = decode_png(program.thumbnail).size.width < 250;
  return fill_template(site_card, {{"name", escape_html(name)},
                                   {"scaling", is_small ? "enlarged" : ""},
                                   {"title", escape_html(program.title)},
                                   {"about", escape_html(program.about)}});
}

/// `scratch` is an empty folder that stands for the user's data, so that nothing of theirs gets into the site.
void write_site(const Path& index, const Path& folder, const Path& scratch) {
  const Catalog catalog(all_machines(), embedded_sources(), embedded_bundle(), scratch);
  make_folder(folder, Privacy::Usual);
  std::string machines;
  std::string sections;
  for (const MachineType* type : catalog.machines) {
    std::string cards;
    for (const BundledProgram& program : catalog.programs) {
      if (program.type == type) cards += export_to_site(catalog, program, folder);
    }
    if (cards.empty()) continue;
    machines += fmt::format("<a href=\"#{0}\">{0}</a>\n", escape_html(type->id));
    sections += fmt::format("<h2 id=\"{0}\">{0} <small>{1}</small></h2>\n<ul>\n{2}</ul>\n", escape_html(type->id),
                            escape_html(type->summary), cards);
  }
  write_file(folder / "icon.png", find_embedded(embedded_assets(), "icon.png").value());
  write_file(folder / "index.html",
             fill_template(read_file(index, mebibyte),
                           {{"programs", index_of(catalog.programs)}, {"machines", machines}, {"sections", sections}}));
}

}  // namespace
}  // namespace curio

int main(int count, char** arguments) {
  using namespace curio;
  try {
    if (count != 4) throw Error("usage: curio_site TEMPLATE FOLDER SCRATCH");
    write_site(arguments[1], arguments[2], arguments[3]);
    return Success;
  } catch (const std::exception& error) {
    print_message(error.what());
  }
  return Refused;
}

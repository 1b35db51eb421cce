#include "engine/toolchain/analysis/workspace.hpp"

#include "engine/host/new_file.hpp"
#include "engine/host/system_host.hpp"
#include "engine/toolchain/assembly/limits.hpp"

namespace curio::analysis {
namespace {

constexpr size_t most_entries_in_folder = 5'000;
constexpr size_t most_mains = 200;
constexpr int folders_above = 4;

/// Returns how far another file is: the steps down to it from the folder that holds both files, and the steps from
/// `file` up to that folder.
std::pair<i64, i64> distance_between(const Path& file, const Path& other) {
  const Path way = other.lexically_relative(file.parent_path());
  const i64 up = std::count(way.begin(), way.end(), "..");
  const i64 down = std::distance(way.begin(), way.end()) - up - 1;
  return {down, up};
}

/// Returns the project that a source belongs to. A project with a mistake counts as none, and `mistake_near` reports
/// it.
std::optional<Project> sound_project_around(const Targets& targets, const Path& source) try {
  return Project::around(targets, source);
} catch (const Error&) {
  return std::nullopt;
}

/// Returns the main source of a folder's project, or an empty path if it has none.
Path main_source_in(const Targets& targets, const Path& folder) try {
  return Project(targets, folder).sources()[0];
} catch (const Error&) {
  return {};
}

/// Returns the machine of the project whose main source a file is, or null.
const MachineType* machine_by_project(const Targets& targets, const Path& file) try {
  const std::optional<Project> project = Project::around(targets, file);
  return project && project->sources()[0] == file ? project->machine_for(file) : nullptr;
} catch (const Error&) {
  return nullptr;
}

}  // namespace

/// A Host that reads unsaved texts in place of their files, and records which files the assembler has asked for.
class Workspace::OverlayHost final : public Host {
 public:
  OverlayHost(const Workspace& workspace, const Texts& texts)
      : workspace_(workspace), texts_(texts), system_(std::make_shared<Locks>()) {}

  bool has_file(const Path& path) const override { return text_of(path) != nullptr || system_.has_file(path); }
  Path identity_of(const Path& path) const override { return system_.identity_of(path); }
  std::string read(const Path& path, size_t limit, bool streams) const override {
    const std::string* const text = text_of(path);
    if (text == nullptr || text->size() > limit) return system_.read(path, limit, streams);
    // An editor that shows a byte-order mark counts it as a column.
    return text->starts_with("\xEF\xBB\xBF") && workspace_.targets_.is_source(path) ? ' ' + text->substr(3) : *text;
  }

  mutable std::map<Path, FileStamp> stamps;

 private:
  const std::string* text_of(const Path& path) const {
    const Path identity = identity_of(path);
    stamps.emplace(identity, workspace_.stamp_for(identity));
    if (const auto text = texts_.find(identity); text != texts_.end()) return &text->second;
    const auto document = workspace_.documents_.find(identity);
    return document == workspace_.documents_.end() ? nullptr : &document->second.text;
  }

  const Workspace& workspace_;
  const Texts& texts_;
  SystemHost system_;
};

// Each version of the libraries has a folder of its own, so a file that is already there is up to date.
Workspace::Workspace(const Targets& targets, const Path& data_folder) : targets_(targets) {
  std::string all;
  for (const EmbeddedFile& file : targets.sources()) all += file.name.ends_with(".asm") ? file.bytes : "";
  library_folder_ = absolute_path(data_folder / "libraries" / fmt::format("{:08x}", fingerprint(all) >> 32));
}

void Workspace::open(const Path& file, std::string text, const MachineType* machine) {
  if (!is_built_in(file)) documents_[real_path(file)] = {file, std::move(text), ++versions_, machine};
}

void Workspace::change(const Path& file, std::string text) {
  const auto document = documents_.find(real_path(file));
  if (document != documents_.end()) document->second = {file, std::move(text), ++versions_, document->second.machine};
}

void Workspace::close(const Path& file) { documents_.erase(real_path(file)); }

FileStamp Workspace::stamp_for(const Path& identity) const {
  const auto document = documents_.find(identity);
  // A project's file is read from the disk, even while it is open.
  return document == documents_.end() || is_project_file(identity) ? stamp_of(identity)
                                                                   : FileStamp{-document->second.version};
}

std::string Workspace::built_in_name_of(const Path& file) const {
  const std::string name = file.lexically_relative(library_folder_).string();
  return find_embedded(targets_.sources(), name) ? name : "";
}

Workspace::Entry Workspace::assemble_afresh(const Path& main, const MachineType& type, const Texts& texts) const {
  const OverlayHost host(*this, texts);
  try {
    const std::string name = built_in_name_of(main);
    SourceFile source =
        name.empty()
            ? SourceFile{main.string(), main, decode_text(host.read(main, assembly_limits::source_bytes, false))}
            : SourceFile{name, {}, std::string(*find_embedded(targets_.sources(), name)), true};
    for (const Path& file : project_files_above(main)) host.stamps.emplace(real_path(file), stamp_for(real_path(file)));
    const std::optional<Project> project = sound_project_around(targets_, main);
    const Library library =
        targets_.library_for(type, project ? project->keys.all_definitions() : std::vector<std::string>());
    auto program = std::make_shared<Analysis>(type, std::move(source), library, host, library_folder_);
    return {std::move(program), std::move(host.stamps)};
  } catch (const Error&) {
    return {nullptr, std::move(host.stamps)};
  }
}

Workspace::Program Workspace::analyse(const Path& main, const MachineType& type) {
  const auto [entry, is_new] = entries_.try_emplace({main, &type});
  const auto has_changed = [this](const auto& stamp) { return stamp_for(stamp.first) != stamp.second; };
  if (is_new || std::ranges::any_of(entry->second.stamps, has_changed)) entry->second = assemble_afresh(main, type, {});
  return entry->second.program;
}

Workspace::Program Workspace::assemble_with(const Analysis& program, const Texts& texts) {
  return assemble_afresh(program.path_of(0), program.type, texts).program;
}

const MachineType* Workspace::machine_of(const Path& file) const {
  const MachineType* type = is_c_source(file) ? nullptr : targets_.machine_for_source(file);
  if (type == nullptr && file.is_absolute() && lower_case_suffix(file) == ".asm")
    type = machine_by_project(targets_, file);
  return type != nullptr && type->dialect != nullptr ? type : nullptr;
}

void Workspace::gather_mains(const Path& folder, size_t most_entries, std::set<Path>& mains) const {
  size_t seen = 0;
  for (std::deque<Path> waiting{folder}; !waiting.empty() && seen <= most_entries; waiting.pop_front()) {
    try {
      for (const FolderEntry& entry : entries_of(waiting.front())) {
        ++seen;
        if (entry.name[0] == '.' || entry.name == "node_modules") continue;
        if (!entry.is_file) waiting.push_back(waiting.front() / entry.name);
        if (entry.is_file && machine_of(entry.name) != nullptr) mains.insert(waiting.front() / entry.name);
        const Path main = entry.name == project_file_name ? main_source_in(targets_, waiting.front()) : "";
        if (machine_of(main) != nullptr) mains.insert(main);
      }
    } catch (const Error&) {  // A folder that cannot be read holds no programs.
    }
  }
}

std::vector<Path> Workspace::mains_near(const Path& file) {
  if (!mains_) {
    mains_.emplace();
    for (const Path& folder : folders) gather_mains(folder, most_entries_in_folder, *mains_);
  }
  std::set<Path> all = *mains_;
  Path above = file;
  for (int level = 0; level < folders_above; ++level) gather_mains(above = above.parent_path(), 0, all);
  for (const auto& [identity, document] : documents_) {
    if (machine_of(document.path) != nullptr) all.insert(document.path);
  }
  std::vector<std::pair<std::pair<i64, i64>, Path>> ranked;
  for (const Path& main : all) {
    const bool is_namesake = file.parent_path().filename() == main.stem().stem();  // As with game/ and game.srisc.asm.
    ranked.emplace_back(is_namesake ? std::pair<i64, i64>() : distance_between(file, main), main);
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<Path> mains;
  for (auto& [distance, main] : std::span(ranked).first(std::min(ranked.size(), most_mains)))
    mains.push_back(std::move(main));
  return mains;
}

std::vector<Workspace::Program> Workspace::search(const Path& file, bool is_thorough) {
  const Path identity = real_path(file);
  const MachineType* const named = machine_of(file);
  const Texts none;
  const OverlayHost host(*this, none);
  std::vector<Program> programs;
  const auto try_main = [&](const Path& main, const MachineType& type) {
    Program program = analyse(main, type);
    if (!program || program->file_for(identity).value_or(0) == 0) return;
    const auto is_same_program = [&](const Program& other) { return other->identity_of(0) == program->identity_of(0); };
    if (std::ranges::none_of(programs, is_same_program)) programs.push_back(std::move(program));
  };
  const auto names_file = [&](const Path& main) {
    try {
      return host.read(main, mebibyte, false).find(file.filename().string()) != std::string::npos;
    } catch (const Error&) {
      return false;
    }
  };
  // A file that could be a program itself is seldom included, so it is not worth assembling all the others.
  for (const Path& main : mains_near(file)) {
    const bool is_wanted = named != nullptr ? names_file(main) : is_thorough || programs.empty();
    const MachineType* const type = machine_of(main);  // A project may have changed since it was found.
    if (type != nullptr && main != file && (is_wanted || documents_.contains(real_path(main)))) try_main(main, *type);
  }
  for (const auto& [other, document] : documents_) {
    if (programs.empty() && document.machine != nullptr && machine_of(other) == nullptr && other != identity)
      try_main(document.path, *document.machine);
  }
  if (!programs.empty()) return programs;
  const auto document = documents_.find(identity);
  const MachineType* const type = named != nullptr || document == documents_.end() ? named : document->second.machine;
  if (Program alone = type != nullptr ? analyse(file, *type) : nullptr) programs.push_back(std::move(alone));
  return programs;
}

std::vector<Workspace::Program> Workspace::programs_with(const Path& file) { return search(file, false); }
std::vector<Workspace::Program> Workspace::all_programs_with(const Path& file) { return search(file, true); }

Workspace::Program Workspace::guess_for(const Path& file) {
  const std::string name = built_in_name_of(file);
  for (const MachineType* type : targets_.machines) {
    if (name.starts_with(targets_.library_for(*type).folder)) return analyse(file, *type);
  }
  const std::vector<Path> mains = mains_near(file);
  const MachineType* const type = mains.empty() ? nullptr : machine_of(mains[0]);
  return type != nullptr ? analyse(file, *type) : nullptr;
}

std::optional<ProjectError> Workspace::mistake_near(const Path& file) const try {
  const std::vector<Path> candidates = project_files_above(file);
  const auto nearest = std::ranges::find_if(candidates, is_file);
  if (nearest == candidates.end()) return std::nullopt;
  const auto document = documents_.find(real_path(*nearest));
  if (document != documents_.end() && !has_contents(*nearest, document->second.text)) {
    const ProjectFile unsaved(*nearest, document->second.text, targets_);
  } else {
    Project(targets_, nearest->parent_path()).sources();
  }
  return std::nullopt;
} catch (const ProjectError& error) {
  return error;
} catch (const Error&) {  // Such an error has no line, as when a folder holds several programs.
  return std::nullopt;
}

void Workspace::write_out(const Analysis& program, u32 file) {
  const Path& path = program.path_of(file);
  if (!program.is_built_in(file) || is_file(path)) return;
  make_folder(path.parent_path(), Privacy::Private);
  write_file(path, program.map().files[file].text);
  make_read_only(path);
}

}  // namespace curio::analysis

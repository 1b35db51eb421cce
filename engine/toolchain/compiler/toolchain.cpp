#include "engine/toolchain/compiler/toolchain.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/new_file.hpp"
#include "engine/toolchain/compiler/advice.hpp"
#include "engine/toolchain/compiler/gcc_options.hpp"
#include "engine/toolchain/compiler/map_content.hpp"
#include "engine/toolchain/compiler/messages.hpp"

namespace curio::c {
namespace {

constexpr const char* gcc = "riscv64-unknown-elf-gcc";
constexpr size_t largest_output = compiler_limits.file_bytes;

bool is_header_of_library(std::string_view name, EmbeddedFolder built_in) {
  for (std::string_view list = find_embedded(built_in, "c/library_headers.txt").value_or(""); !list.empty();) {
    if (take_until(list, "\n") == name) return true;
  }
  return false;
}

/// Quotes a text for C, with every byte as an escape, so that none can end the string or the line.
std::string string_literal_for(std::string_view text) {
  std::string literal = "\"";
  for (const char byte : text) literal += fmt::format("\\{:03o}", static_cast<u8>(byte));
  return literal + '"';
}

}  // namespace

Toolchain::Toolchain(const Compilation& compilation, SourceSet& sources)
    : compilation_(compilation), sources_(sources), inputs_(sources, compilation.options) {
  add_own_unit(compilation.source);
  for (const Path& file : compilation.options.more_sources) add_own_unit(file);
  if (!is_installed(gcc)) {
    throw Error("{}: C needs a compiler; install it with: sudo apt install gcc-riscv64-unknown-elf",
                compilation.source.string());
  }
  for (const EmbeddedFile& file : compilation.built_in) {
    if (!file.name.starts_with("c/include/") && !file.name.starts_with("c/runtime/")) continue;
    make_folder(scratch(std::string(file.name)).parent_path(), Privacy::Private);
    write_file(scratch(std::string(file.name)), file.bytes);
  }
  if (compilation.may_use_library && !compilation.objects->has_library) {
    Job probe = job("question", {"-print-file-name=picolibc.specs"});
    run({&probe, 1});
    compilation.objects->has_library = read_file(probe.output, largest_output).starts_with('/');
  }
  has_library_ = compilation.may_use_library && compilation.objects->has_library;
  for (const RuntimeUnit& unit : runtime_units(compilation, has_library_)) add_runtime_unit(unit);
}

Job Toolchain::job(const std::string& name, const Words& arguments) const {
  Words words = common_options(has_library_);
  words.insert(words.begin(), {gcc, "-isystem", scratch("c/include")});
  // These add to picolibc's headers of the same names, and only -I comes before picolibc's folder.
  if (has_library_) words.insert(words.end(), {"-I", scratch("c/include/library")});
  if (!has_library_) words.insert(words.end(), {"-idirafter", scratch("c/include/fallback")});
  words.insert(words.end(), arguments.begin(), arguments.end());
  // Folders of headers and libraries that the user has set are for the host.
  return {std::move(words),
          sources_.folder(),
          scratch(name + ".log"),
          {"LC_ALL=C", "TMPDIR=" + scratch_.path().string(), "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH",
           "LIBRARY_PATH", "GCC_EXEC_PREFIX", "COMPILER_PATH"}};
}

void Toolchain::add_runtime_unit(const RuntimeUnit& unit) { runtime_.push_back({unit.name, unit.name, unit.options}); }

void Toolchain::add_own_unit(const Path& file) {
  if (!is_file(file) && !is_stream(file)) read_file(file, 0);  // Throws with the real cause.
  const std::string name = sources_.name_for(file);
  if (sources_.find(name)) return;
  sources_.add_unit(name);
  Words options = options_for_source(compilation_.options, name);
  for (const Path& folder : compilation_.options.include_folders)
    options.push_back("-I" + sources_.name_for(folder / ""));
  // An inline `.incbin` looks in the compiler's folder, and then beside its source.
  options.insert(options.end(), {"-Xassembler", "-I" + folder_of(name).string()});
  own_.push_back({name, std::to_string(own_.size()), std::move(options), /*is_own=*/true});
}

void Toolchain::prepare(Unit& unit) {
  const std::string folder = unit.is_own ? real_path(sources_.folder()).string() : "";
  unit.key = fmt::format("{}\n{}\n{}\n{}", folder, unit.name, has_library_, join(unit.options, "\n"));
  unit.compiled = compilation_.objects->find(unit.key);
  if (unit.compiled && inputs_.are_unchanged(*unit.compiled))
    return write_file(scratch(unit.stem + ".o"), unit.compiled->object);
  unit.compiled = nullptr;
  const std::string source = unit.is_own ? source_for(unit) : scratch("c/runtime/" + unit.name + ".c").string();
  Words words = unit.options;
  if (unit.is_own) {
    words.insert(words.end(), {"-MMD", "-MT", "unit.o", "-MF", scratch(unit.stem + ".d")});
    words.insert(words.end(), {"-Xassembler", "--MD", "-Xassembler", scratch(unit.stem + ".as.d")});
  }
  words.insert(words.end(), {"-o", scratch(unit.stem + ".o"), source});
  unit.job = job(unit.stem, words);
}

// The compiler reads only UTF-8, so it gets a copy of a source in UTF-16.
std::string Toolchain::source_for(Unit& unit) {
  const u32 file = sources_.find(unit.name).value();
  if (!sources_.is_utf16(file)) return unit.name;
  unit.options.insert(unit.options.end(), {"-iquote", folder_of(unit.name)});
  const Path copy = scratch(unit.stem + ".copy");
  write_file(copy, fmt::format("#line 1 {}\n{}", string_literal_for(unit.name), sources_[file].text));
  return copy;
}

std::vector<std::string> Toolchain::files_in_rule(const Path& rule) const {
  const std::string text = is_file(rule) ? read_file(rule, largest_output) : "";
  // The target may be in the scratch folder, whose name may have a colon.
  std::vector<std::string> files = dependencies_in(text.substr(std::min(text.find(".o:"), text.size())));
  std::erase_if(files, [&](const std::string& file) {
    return file.starts_with(scratch_.path().string()) || !is_file(sources_.path_of(file));
  });
  return files;
}

bool Toolchain::collect(Unit& unit) {
  if (unit.job->result == Job::Result::Unfinished) return false;
  const bool has_succeeded = unit.job->result == Job::Result::Succeeded;
  CompiledUnit compiled{.object = has_succeeded ? read_file(scratch(unit.stem + ".o"), largest_output) : "",
                        .messages = read_file(unit.job->output, largest_output),
                        .scratch = scratch_.path(),
                        .source = unit.job->words.back(),
                        .headers = files_in_rule(scratch(unit.stem + ".d")),
                        .binary_files = files_in_rule(scratch(unit.stem + ".as.d"))};
  std::erase(compiled.binary_files, Path(unit.name).filename().string());  // The assembler lists the name in `.file`.
  const bool is_current = has_succeeded && (!unit.is_own || inputs_.record(unit.name, compiled));
  unit.compiled = std::make_shared<CompiledUnit>(std::move(compiled));
  return is_current;
}

void Toolchain::report(const Unit& unit, u32 source) {
  if (!unit.compiled) return;
  const CompiledUnit& compiled = *unit.compiled;
  if (compiled.source != unit.name) sources_.add_copy(compiled.source);
  for (const std::string& header : compiled.headers) sources_.add(header);
  for (const std::string& file : compiled.binary_files) sources_.add_input(file);
  if (unit.job && report_limit(*unit.job, source)) return;
  for (const std::string& header : report_compiler_output(compiled.messages, sources_, compiled.scratch)) {
    if (!has_library_ && is_header_of_library(header, compilation_.built_in)) ask_for_library(header);
    if (is_cpp(unit.name) && header.find('.') == std::string::npos)
      sources_.report("note", sources_[0].name, "C++ has only the C library here, with headers such as <stdio.h>");
    advise_on_missing_header(header, compilation_, sources_);
    for (const Path& folder : compilation_.options.include_folders)
      sources_.add_input(sources_.name_for(folder / header));
  }
  advise_on_missing_binaries(compiled.messages, sources_);
}

void Toolchain::build_new_units() {
  std::vector<Unit*> changed;
  std::vector<Job> jobs;
  for (std::vector<Unit>* units : {&own_, &runtime_}) {
    for (Unit& unit : *units) {
      if (!unit.key.empty()) continue;
      prepare(unit);
      if (!unit.job) continue;
      changed.push_back(&unit);
      jobs.push_back(*unit.job);
    }
  }
  run(jobs);
  for (size_t index = 0; index < jobs.size(); ++index) {
    changed[index]->job = jobs[index];
    changed[index]->is_reusable = collect(*changed[index]);
  }
  const auto reusable = [](const std::vector<Unit>& units) {
    ObjectCache::Units kept;
    for (const Unit& unit : units) {
      if (unit.is_reusable) kept[unit.key] = unit.compiled;
    }
    return kept;
  };
  compilation_.objects->keep(reusable(own_), reusable(runtime_));
}

// A pointer to a MapObject may pass between any two files, so all must agree on its size.
void Toolchain::unify_map_layouts() {
  std::vector<std::string> objects;
  for (const Unit& unit : own_) {
    if (!unit.compiled || unit.compiled->object.empty()) return;
    objects.push_back(unit.compiled->object);
  }
  const std::vector<size_t> older = files_needing_new_maps(objects);
  for (const size_t index : older) {
    own_[index].options.emplace_back(new_maps_option);
    own_[index].key.clear();
    own_[index].job.reset();
  }
  if (!older.empty()) build_new_units();
}

std::vector<std::string> Toolchain::compile() {
  build_new_units();
  unify_map_layouts();
  for (u32 index = 0; index < own_.size(); ++index) report(own_[index], index);
  for (const Unit& unit : runtime_) {
    if (unit.job) report_limit(*unit.job, 0);
  }
  for (const std::vector<Unit>* units : {&own_, &runtime_}) {
    for (const Unit& unit : *units) {
      if (unit.job) report_failure(*unit.job);
    }
  }
  for (size_t index = 0; index < own_.size() && !sources_.has_errors(); ++index)
    objects_.push_back(own_[index].compiled->object);
  return objects_;
}

// The lowering tells a library's function from the program's own by their order, so the program's objects come first.
std::string Toolchain::link(const Content& content) {
  const ObjectSummary summary(objects_);
  // Few programs use atomics, so the others do not wait for them to compile.
  if (summary.uses_atomics) {
    add_runtime_unit(runtime_unit(compilation_, "atomics", "-O1"));
    build_new_units();
  }
  write_file(scratch("content.s"), content.assembly);
  write_file(scratch(std::string(Content::bytes_file)), content.bytes);
  Words words{"-T", scratch("c/runtime/program.ld"), "-o", scratch("program"), scratch("content.s")};
  for (const std::vector<Unit>* units : {&own_, &runtime_}) {
    for (const Unit& unit : *units) words.push_back(scratch(unit.stem + ".o"));
  }
  std::ranges::move(options_for_linking(compilation_.options, has_library_, summary), std::back_inserter(words));
  Job linking = job("link", words);
  linking.folder = scratch_.path();  // The linker looks for scripts in its own folder first.
  run({&linking, 1});
  if (linking.result == Job::Result::Succeeded) return read_file(scratch("program"), largest_output);
  if (report_limit(linking, 0)) return "";
  const std::vector<std::string> undefined = report_linker_output(read_file(linking.output, largest_output), sources_);
  for (const std::string& name : undefined) {
    if (find_embedded(compilation_.built_in, "c/include/curio.h").value_or("").find(' ' + name + '(') !=
        std::string_view::npos)
      sources_.report("note", sources_[0].name, fmt::format("'{}' needs #include <curio.h>", name));
    if (!has_library_ && name.starts_with("operator ")) ask_for_library(name.substr(0, name.find('(')));
  }
  advise_on_undefined_names(undefined, sources_);
  report_failure(linking);
  return "";
}

bool Toolchain::report_limit(const Job& done, u32 source) {
  const JobLimits& limits = compilation_.limits;
  const ExhaustedResource exhausted = done.result == Job::Result::Failed
                                          ? exhausted_resource_in(read_file(done.output, largest_output))
                                          : ExhaustedResource::None;
  std::string limit;
  if (done.result == Job::Result::OutOfTime) {
    limit = fmt::format("{} seconds. Split this file, or look for an #include that never ends",
                        limits.time / std::chrono::seconds(1));
  } else if (done.result == Job::Result::PrintedTooMuch) {
    limit = fmt::format("{} MiB of messages", limits.printed_bytes / mebibyte);
  } else if (exhausted == ExhaustedResource::Memory) {
    limit = fmt::format("{} MiB of memory. Look for an #include or a macro that never ends",
                        with_commas(limits.memory_bytes / mebibyte));
  } else if (exhausted == ExhaustedResource::FileSize) {
    limit = fmt::format("{} MiB of output", with_commas(limits.file_bytes / mebibyte));
  } else {
    return false;
  }
  sources_.report("error", SourceLine{source, 1}, 1, "the compiler was stopped at its limit of " + limit);
  return true;
}

void Toolchain::report_failure(const Job& failed) {
  if (failed.result != Job::Result::Failed || sources_.has_errors()) return;
  const std::string output = read_file(failed.output, largest_output);
  std::vector<std::string> lines;
  for (std::string_view rest = output; !rest.empty() && lines.size() < 3;) lines.emplace_back(take_until(rest, "\n"));
  sources_.report("error", SourceLine{0, 1}, 1,
                  fmt::format("the compiler failed{}{}", lines.empty() ? "" : ": ", join(lines, " ")));
}

void Toolchain::ask_for_library(std::string_view feature) const {
  throw Error("{}: {} needs the C library; install it with: sudo apt install picolibc-riscv64-unknown-elf",
              compilation_.source.string(), feature);
}

}  // namespace curio::c

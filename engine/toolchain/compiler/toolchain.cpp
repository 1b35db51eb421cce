#include "engine/toolchain/compiler/toolchain.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/new_file.hpp"
#include "engine/toolchain/compiler/gcc_options.hpp"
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
    : compilation_(compilation), sources_(sources) {
  std::vector<Path> files = compilation.options.more_sources;
  files.insert(files.begin(), compilation.source);
  for (const Path& file : files) {
    if (!is_file(file) && !is_stream(file)) read_file(file, 0);  // Throws with the real cause.
    if (sources.find(sources.name_for(file))) continue;
    sources.add(units_.emplace_back(sources.name_for(file)));
  }
  if (!is_installed(gcc)) {
    throw Error("{}: C needs a compiler; install it with: sudo apt install gcc-riscv64-unknown-elf",
                compilation.source.string());
  }
  for (const EmbeddedFile& file : compilation.built_in) {
    if (!file.name.starts_with("c/include/") && !file.name.starts_with("c/runtime/")) continue;
    make_folder(scratch(std::string(file.name)).parent_path(), Privacy::Private);
    write_file(scratch(std::string(file.name)), file.bytes);
  }
  if (!compilation.may_use_library) return;
  Job probe = job("question", {"-print-file-name=picolibc.specs"});
  run({&probe, 1});
  has_library_ = read_file(probe.output, largest_output).starts_with('/');
}

Job Toolchain::job(const std::string& name, std::vector<std::string> arguments) const {
  Words words = common_options(has_library_);
  words.insert(words.begin(), {gcc, "-isystem", scratch("c/include")});
  if (!has_library_) words.insert(words.end(), {"-idirafter", scratch("c/include/fallback")});
  words.insert(words.end(), arguments.begin(), arguments.end());
  // Folders of headers and libraries that the user has set are for the host.
  return {std::move(words),
          sources_.folder(),
          scratch(name + ".log"),
          {"LC_ALL=C", "TMPDIR=" + scratch_.path().string(), "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH",
           "LIBRARY_PATH", "GCC_EXEC_PREFIX", "COMPILER_PATH"}};
}

Job Toolchain::job_for_source(size_t index) {
  const COptions& options = compilation_.options;
  const std::string name = std::to_string(index);
  std::string source = units_[index];
  Words words = options_for_source(options, source);
  for (const Path& folder : options.include_folders) words.push_back("-I" + sources_.name_for(folder / ""));
  // The compiler reads only UTF-8, so it gets a copy of a source in UTF-16.
  const auto file = static_cast<u32>(index);
  if (sources_.is_utf16(file)) {
    words.insert(words.end(), {"-iquote", folder_of(source)});
    write_file(scratch(name + ".copy"), fmt::format("#line 1 {}\n{}", string_literal_for(source), sources_[file].text));
    source = scratch(name + ".copy");
    sources_.add_copy(source);
  }
  words.insert(words.end(), {"-MMD", "-MT", "object", "-MF", scratch(name + ".d"), "-o",
                             objects_.emplace_back(scratch(name + ".o")), source});
  return job(name, std::move(words));
}

std::vector<Job> Toolchain::jobs_for_runtime() {
  std::vector<Job> jobs;
  for (auto& [name, words] : runtime_units(compilation_, has_library_)) {
    words.insert(words.end(), {"-o", objects_.emplace_back(scratch(name + ".o")), scratch("c/runtime/" + name + ".c")});
    jobs.push_back(job(name, std::move(words)));
  }
  return jobs;
}

std::vector<std::string> Toolchain::compile() {
  std::vector<Job> jobs;
  for (size_t index = 0; index < units_.size(); ++index) jobs.push_back(job_for_source(index));
  std::ranges::move(jobs_for_runtime(), std::back_inserter(jobs));
  run(jobs);

  for (size_t index = 0; index < units_.size(); ++index) {
    if (jobs[index].result == Job::Result::Unfinished) continue;
    const Path rule = scratch(fmt::format("{}.d", index));
    for (const std::string& file : dependencies_in(is_file(rule) ? read_file(rule, largest_output) : "")) {
      if (!file.starts_with(scratch_.path().string()) && is_file(sources_.path_of(file))) sources_.add(file);
    }
    if (report_limit(jobs[index], static_cast<u32>(index))) continue;
    for (const std::string& header :
         report_compiler_output(read_file(jobs[index].output, largest_output), sources_, scratch_.path())) {
      if (!has_library_ && is_header_of_library(header, compilation_.built_in)) ask_for_library(header);
      if (is_cpp(units_[index]) && header.find('.') == std::string::npos)
        sources_.report("note", sources_[0].name, "C++ has only the C library here, with headers such as <stdio.h>");
    }
  }
  for (const Job& runtime : std::span(jobs).subspan(units_.size())) report_limit(runtime, 0);
  for (const Job& done : jobs) report_failure(done);
  std::vector<std::string> objects;
  for (size_t index = 0; index < units_.size() && !sources_.has_errors(); ++index)
    objects.push_back(read_file(objects_[index], largest_output));
  return objects;
}

std::string Toolchain::link(const std::string& content) {
  write_file(scratch("content.s"), content);
  std::vector<std::string> words{"-T", scratch("c/runtime/program.ld"), "-o", scratch("program"), scratch("content.s")};
  words.insert(words.end(), objects_.begin(), objects_.end());
  std::ranges::move(options_for_linking(has_library_), std::back_inserter(words));
  Job linking = job("link", std::move(words));
  linking.folder = scratch_.path();  // The linker looks for scripts in its own folder first.
  run({&linking, 1});
  if (linking.result == Job::Result::Succeeded) return read_file(scratch("program"), largest_output);
  if (report_limit(linking, 0)) return "";
  for (const std::string& name : report_linker_output(read_file(linking.output, largest_output), sources_)) {
    if (find_embedded(compilation_.built_in, "c/include/curio.h").value_or("").find(' ' + name + '(') !=
        std::string_view::npos)
      sources_.report("note", sources_[0].name, fmt::format("'{}' needs #include <curio.h>", name));
    if (!has_library_ && name.starts_with("operator ")) ask_for_library(name.substr(0, name.find('(')));
  }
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

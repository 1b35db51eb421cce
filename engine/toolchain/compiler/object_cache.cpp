#include "engine/toolchain/compiler/object_cache.hpp"

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/toolchain/assembly/limits.hpp"

namespace curio::c {

u64 fingerprint_of_file(const Path& file) try {
  return is_file(file) ? fingerprint(read_file(file, assembly_limits::source_bytes)) : 0;
} catch (const Error&) {
  return 0;
}

std::shared_ptr<const CompiledUnit> ObjectCache::find(const std::string& key) const {
  const std::scoped_lock lock(mutex_);
  for (const Units* units : {&own_, &runtime_}) {
    if (const auto found = units->find(key); found != units->end()) return found->second;
  }
  return nullptr;
}

void ObjectCache::keep(Units own, const Units& runtime) {
  const std::scoped_lock lock(mutex_);
  own_ = std::move(own);
  runtime_.insert(runtime.begin(), runtime.end());
}

}  // namespace curio::c

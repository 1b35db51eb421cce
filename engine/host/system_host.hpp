// The Host that has the operating system's files and calendar.
#pragma once

#include "engine/base/host.hpp"
#include "engine/host/image_file.hpp"

namespace curio {

/// Each program that runs has a SystemHost of its own, and all share one set of locks.
class SystemHost final : public Host {
 public:
  /// `own_folder` is Curio's folder for the program, if it has one. It is made when an image is saved.
  explicit SystemHost(std::shared_ptr<Locks> locks, Path own_folder = {})
      : locks_(std::move(locks)), own_folder_(std::move(own_folder)) {}

  bool has_file(const Path& path) const override;
  Path identity_of(const Path& path) const override;
  std::string read(const Path& path, size_t limit, bool streams) const override;
  std::unique_ptr<DiskFile> open_disk(const Path& path, size_t capacity) override;
  std::unique_ptr<GuestFolder> open_folder(const Path& path, bool writable) override;
  void reserve_image(const Path& path, bool is_current) override;
  std::string store_image(const Path& path, std::string_view bytes) override;
  std::shared_ptr<void> lock_saved_data_file(const Path& path) override;
  std::string read_saved_data_file(const Path& path) const override;
  Path change_saved_data_file(const Path& path, const std::function<bool(std::string&)>& change) override;
  i64 seconds_now() const override;

 private:
  std::shared_ptr<Locks> locks_;
  Path own_folder_;
  std::map<Path, ImageFile> images_;
};

}  // namespace curio

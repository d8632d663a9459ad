#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "wideberth/error.hpp"
#include "wideberth/write.hpp"

namespace wideberth {
namespace {

[[noreturn]] void refuse_to_write(const std::filesystem::path& path, int cause) {
  throw InputError(
      fmt::format("{}: cannot write: {}", path.string(), std::generic_category().message(cause)));
}

/// Where a link leads, so that the link itself survives.
std::filesystem::path final_path(const std::filesystem::path& path) {
  std::error_code failure;
  const std::filesystem::path resolved = std::filesystem::canonical(path, failure);
  return failure ? path : resolved;
}

/// A pipe or a device can only be written in place.
bool is_stream(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_other(path, ignored);
}

/// Closes the file. Returns 0, or the `errno` of what failed.
int fill_and_close(int file, std::string_view content, bool sync) {
  int cause = 0;
  while (!content.empty() && cause == 0) {
    const ssize_t written = ::write(file, content.data(), content.size());
    if (written >= 0) content.remove_prefix(written);
    if (written < 0 && errno != EINTR) cause = errno;
  }
  if (cause == 0 && sync && ::fsync(file) != 0 && errno != EINVAL) cause = errno;
  if (::close(file) != 0 && cause == 0) cause = errno;
  return cause;
}

/// Creates a new file beside `target` and sets `draft` to its path. Returns -1 on failure.
int create_draft(const std::filesystem::path& target, std::filesystem::path& draft) {
  for (int attempt = 0;; ++attempt) {
    draft = target.parent_path() / fmt::format(".wideberth-{}-{}.tmp", ::getpid(), attempt);
    const int file = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file >= 0 || errno != EEXIST) return file;
  }
}

}  // namespace

void check_writable(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) refuse_to_write(path, EISDIR);
  if (::access(path.c_str(), W_OK) != 0 && errno != ENOENT) refuse_to_write(path, errno);
  if (is_stream(path)) return;
  const std::filesystem::path folder = final_path(path).parent_path();
  if (::access(folder.empty() ? "." : folder.c_str(), W_OK) != 0) refuse_to_write(path, errno);
}

void write_file(const std::filesystem::path& path, std::string_view content) {
  check_writable(path);
  if (is_stream(path)) {
    const int file = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
    const int cause = file < 0 ? errno : fill_and_close(file, content, false);
    if (cause != 0) refuse_to_write(path, cause);
    return;
  }

  const std::filesystem::path target = final_path(path);
  std::filesystem::path draft;
  const int file = create_draft(target, draft);
  if (file < 0) refuse_to_write(path, errno);
  if (struct stat old{}; ::stat(target.c_str(), &old) == 0) ::fchmod(file, old.st_mode & 0777U);
  int cause = fill_and_close(file, content, true);
  if (cause == 0 && ::rename(draft.c_str(), target.c_str()) != 0) cause = errno;
  if (cause == 0) return;
  ::unlink(draft.c_str());
  refuse_to_write(path, cause);
}

}  // namespace wideberth

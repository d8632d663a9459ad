#include "io/read/text/source.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "io/read/text/compression.hpp"
#include "io/read/text/encoding.hpp"
#include "io/read/text/limits.hpp"

namespace wideberth {
namespace {

std::string file_bytes(const std::filesystem::path& path, const Watch& watch) {
  namespace fs = std::filesystem;
  std::error_code unknown;
  const fs::file_status status = fs::status(path, unknown);
  if (fs::is_directory(status)) throw InputError("it is a folder, not a file");
  if (fs::is_character_file(status)) throw InputError("it is a device, not a file");
  const auto close = [](std::FILE* open) { std::fclose(open); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
  const auto unreadable = [] {
    return InputError("cannot read it: " + std::generic_category().message(errno));
  };
  if (!file) throw unreadable();
  const auto check_size = [](std::size_t size) {
    if (size <= limits::file_bytes) return;
    throw InputError(
        fmt::format("it is larger than the limit of {} GiB", limits::file_bytes >> 30));
  };

  // A pipe has no size, so read until a block comes up short.
  const std::size_t expected = fs::is_regular_file(status) ? fs::file_size(path, unknown) : 0;
  check_size(expected);
  const std::size_t block = std::clamp<std::size_t>(expected + 1, 1 << 12, 1 << 23);
  std::string bytes;
  bytes.reserve(expected + (expected < block ? 1 : block));
  for (std::size_t got = block; got == block; watch.check()) {
    const std::size_t size = bytes.size();
    check_size(size);
    bytes.resize(size + block);
    got = std::fread(bytes.data() + size, 1, block, file.get());
    bytes.resize(size + got);
    if (std::ferror(file.get()) != 0) throw unreadable();
  }
  return bytes;
}

Container container_of(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("SQLite format 3\0"sv)) return Container::GeoPackage;
  if (bytes.starts_with("\0\0\x27\x0a"sv)) return Container::Shapefile;
  if (bytes.size() > 15 && bytes.substr(4, 11) == "\n\tOSMHeader") return Container::OsmPbf;
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xd0\xcf\x11\xe0")) {
    throw InputError("it is a ZIP archive or a workbook: unpack it, or save the sheet as CSV");
  }
  return Container::Text;
}

}  // namespace

Source::Source(const std::filesystem::path& path, const Watch& watch)
    : name_(path.string()), watch_(watch) {
  bytes_ = blame([&] { return file_bytes(path, watch); });
  blame([&] { unpack(); });
}

Source::Source(std::string name, std::string bytes, Watch watch)
    : name_(std::move(name)), bytes_(std::move(bytes)), watch_(std::move(watch)) {
  blame([&] { unpack(); });
}

void Source::unpack() {
  const bool compressed = is_compressed(bytes_);
  if (compressed) bytes_ = decompress(bytes_, watch_);
  container_ = container_of(bytes_);
  if (container_ == Container::Text) {
    encoding_is_guessed_ = decode_text(bytes_) == Decoding::Guessed;
  } else if (compressed && container_ != Container::OsmPbf) {
    fail("a GeoPackage or Shapefile must be unpacked first");
  }
}

void Source::fail(std::string_view cause) const {
  throw FileError(fmt::format("{}: {}", name_, cause));
}

void Place::fail(std::string_view cause) const {
  if (source == nullptr) throw InputError(std::string(cause));
  if (source->container() != Container::Text)
    source->fail(fmt::format("feature {}: {}", at, cause));
  const std::string_view before = source->text().substr(0, at);
  const auto line = std::count(before.begin(), before.end(), '\n') + 1;
  const std::size_t column = before.size() - (before.rfind('\n') + 1) + 1;
  constexpr std::size_t easily_found = 80;
  source->fail(column <= easily_found ? fmt::format("line {}: {}", line, cause)
                                      : fmt::format("line {}, column {}: {}", line, column, cause));
}

}  // namespace wideberth

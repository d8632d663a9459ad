#include "ip/child_process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <stdexcept>
#include <system_error>

#ifdef __linux__
#include <sys/prctl.h>
#endif

namespace wideberth {
namespace {

/// Each message is its length and then its numbers. This length ends them.
constexpr std::int64_t end_of_messages = -1;

void write_or_exit(int pipe, std::span<const std::byte> bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(pipe, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) _exit(1);
    if (written > 0) bytes = bytes.subspan(written);
  }
}

/// Never returns or unwinds, since the stack and the exit handlers are the parent's.
[[noreturn]] void be_child(int pipe, const std::function<void(const SendNumbers&)>& work) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  std::signal(SIGINT, SIG_IGN);
  const int nowhere = open("/dev/null", O_WRONLY);
  if (nowhere >= 0 && pipe != STDOUT_FILENO) dup2(nowhere, STDOUT_FILENO);
  const auto send_length = [&](std::int64_t length) {
    write_or_exit(pipe, std::as_bytes(std::span(&length, 1)));
  };
  try {
    work([&](std::span<const double> numbers) {
      send_length(static_cast<std::int64_t>(numbers.size()));
      write_or_exit(pipe, std::as_bytes(numbers));
    });
    send_length(end_of_messages);
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

class ChildProcess {
 public:
  explicit ChildProcess(const std::function<void(const SendNumbers&)>& work) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw std::system_error(errno, std::generic_category(), "pipe");
    id_ = fork();
    const int error = errno;
    close(ends[id_ == 0 ? 0 : 1]);
    if (id_ == 0) be_child(ends[1], work);
    pipe_ = ends[0];
    if (id_ > 0) return;
    close(pipe_);
    throw std::system_error(error, std::generic_category(), "fork");
  }
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;

  ~ChildProcess() {
    kill(id_, SIGKILL);
    while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
    }
    close(pipe_);
  }

  /// Returns false at the deadline.
  [[nodiscard]] bool fill(std::span<std::byte> bytes, const Deadline& deadline) const {
    constexpr int patience_ms = 10;
    while (!bytes.empty()) {
      if (deadline.expired()) return false;
      pollfd waiting{pipe_, POLLIN, 0};
      if (poll(&waiting, 1, patience_ms) <= 0) continue;
      const ssize_t count = read(pipe_, bytes.data(), bytes.size());
      if (count > 0) {
        bytes = bytes.subspan(count);
      } else if (count == 0 || errno != EINTR) {
        throw std::runtime_error("the solver's process died, perhaps for lack of memory");
      }
    }
    return true;
  }

 private:
  pid_t id_ = -1;
  int pipe_ = -1;
};

}  // namespace

void run_in_child(const std::function<void(const SendNumbers&)>& work, const SendNumbers& receive,
                  const Deadline& deadline) {
  const ChildProcess child(work);
  std::int64_t length = 0;
  while (child.fill(std::as_writable_bytes(std::span(&length, 1)), deadline) &&
         length != end_of_messages) {
    std::vector<double> numbers(length);
    if (!child.fill(std::as_writable_bytes(std::span(numbers)), deadline)) return;
    receive(numbers);
  }
}

}  // namespace wideberth

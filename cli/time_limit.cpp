#include "time_limit.hpp"

#include <algorithm>
#include <atomic>
#include <ctime>

#include "wideberth/query.hpp"

namespace wideberth::cli {
namespace {

/// When the first signal came, in milliseconds, or 0.
std::atomic<long long> signalled_at{0};

void on_signal(int signal) {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  const long long milliseconds = now.tv_sec * 1000LL + now.tv_nsec / 1'000'000 + 1;
  long long first = 0;
  if (signalled_at.compare_exchange_strong(first, milliseconds)) return;
  // `timeout` sends one signal twice, so only a later one is a second request.
  if (milliseconds - first < 300) return;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

bool was_signalled() { return signalled_at.load(std::memory_order_relaxed) != 0; }

/// A map draws the whole network.
double share_of_reading(Format format) {
  return format == Format::Svg || format == Format::Html ? 0.9 : 0.25;
}

/// A GIS file outlines a band round each route.
double seconds_per_route(Format format) {
  if (format == Format::GeoPackage) return 5e-4;
  return format == Format::GeoJson || format == Format::Kml ? 3e-4 : 0;
}

}  // namespace

void add_search_options(Arguments& arguments, Options& options, const char* heading) {
  arguments.section(heading);
  arguments.one({"--engine", "NAME", "auto (default), search, flow, heuristic, schrijver or ip"},
                into(options.engine, from_name<Engine>));
  arguments.one({"--time-limit", "SECONDS", "For the whole run (default 60); Ctrl-C also ends it"},
                into(options.time_limit, to_number));
  arguments.one({"--gap", "FRACTION", "Stop once the cost is proved this near the least: 0.01"},
                into(options.gap, to_fraction));
  arguments.one({"--threads", "N", "Default: all cores"}, into(options.threads, to_count));
  arguments.one({"--seed", "N", "For the heuristic's choices (default 0)"},
                into(options.seed, to_seed));
}

TimeLimit::TimeLimit(double seconds) : seconds_(seconds) {
  signalled_at = 0;
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &earlier_interrupt_);
  sigaction(SIGTERM, &action, &earlier_terminate_);
}

TimeLimit::~TimeLimit() {
  sigaction(SIGINT, &earlier_interrupt_, nullptr);
  sigaction(SIGTERM, &earlier_terminate_, nullptr);
}

double TimeLimit::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

std::function<bool()> TimeLimit::poll() const {
  return [this] { return was_signalled() || elapsed() >= seconds_; };
}

Options TimeLimit::for_search(Options options, const std::vector<Format>& files,
                              std::size_t pair_count) const {
  // Writing grows with the network as reading does, so reading tells how long it will take here.
  const double reading = elapsed();
  const double left = std::max(0.0, seconds_ - reading);
  double writing = 0.2 * reading;
  for (const Format format : files)
    writing += share_of_reading(format) * reading +
               seconds_per_route(format) * static_cast<double>(pair_count);
  options.time_limit = left - std::min(writing, left / 2);
  options.interrupted = was_signalled;
  return options;
}

}  // namespace wideberth::cli

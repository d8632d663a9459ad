#include "model/workers.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <sched.h>

#include <algorithm>
#include <thread>

namespace wideberth {
namespace {

/// A container or a batch job may be allowed fewer than the machine has. TBB knows too, but asking
/// it takes a millisecond.
int usable_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

int thread_count(int asked) {
  const int cores = usable_cores();
  return asked == 0 ? cores : std::min(asked, cores);
}

}  // namespace

struct Workers::Arena : tbb::task_arena {
  using task_arena::task_arena;
};

Workers::Workers(int threads) : size_(thread_count(threads)) {}

Workers::~Workers() = default;

int Workers::slot() const {
  return in_parallel_ ? tbb::this_task_arena::current_thread_index() : 0;
}

void Workers::for_each(int count, const std::function<void(int)>& task) {
  int next = 0;
  while (next < count && (size_ == 1 || next + 1 == count || !alone_.expired())) task(next++);
  if (next == count) return;

  // Tasks differ widely in length, so they are handed out one by one.
  const auto share_out = [&] { tbb::parallel_for(next, count, task, tbb::simple_partitioner()); };
  if (in_parallel_) return share_out();
  if (!arena_) arena_ = std::make_unique<Arena>(size_);
  in_parallel_ = true;
  try {
    arena_->execute(share_out);
  } catch (...) {
    in_parallel_ = false;
    throw;
  }
  in_parallel_ = false;
}

}  // namespace wideberth

// oneTBB exists only as a shared library, and brings the shared C++ runtime with it. Most runs end
// before they need a second thread, so these stand-ins for its entry points load it on first use.
// Their names are part of oneTBB's stable ABI. If the library comes to call one that is not here,
// the linker takes oneTBB in the usual way, and only the start is slower.

#include <dlfcn.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <stdexcept>

namespace {

template <typename Signature>
Signature* real(const char* symbol) {
  static void* const library = dlopen(WIDEBERTH_TBB_SONAME, RTLD_LAZY);
  void* const address = library != nullptr ? dlsym(library, symbol) : nullptr;
  if (address != nullptr) return reinterpret_cast<Signature*>(address);
  throw std::runtime_error("cannot load " WIDEBERTH_TBB_SONAME ": install it, or use --threads 1");
}

}  // namespace

namespace tbb::detail::r1 {

using d1::delegate_base, d1::execution_data, d1::small_object_pool, d1::task_arena_base;
using Context = d1::task_group_context;

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)

void initialize(task_arena_base& arena) {
  static auto* const call =
      real<void(task_arena_base&)>("_ZN3tbb6detail2r110initializeERNS0_2d115task_arena_baseE");
  call(arena);
}

void execute(task_arena_base& arena, delegate_base& work) {
  static auto* const call = real<void(task_arena_base&, delegate_base&)>(
      "_ZN3tbb6detail2r17executeERNS0_2d115task_arena_baseERNS2_13delegate_baseE");
  call(arena, work);
}

void terminate(task_arena_base& arena) {
  static auto* const call =
      real<void(task_arena_base&)>("_ZN3tbb6detail2r19terminateERNS0_2d115task_arena_baseE");
  call(arena);
}

void initialize(Context& context) {
  static auto* const call =
      real<void(Context&)>("_ZN3tbb6detail2r110initializeERNS0_2d118task_group_contextE");
  call(context);
}

void destroy(Context& context) {
  static auto* const call =
      real<void(Context&)>("_ZN3tbb6detail2r17destroyERNS0_2d118task_group_contextE");
  call(context);
}

void spawn(d1::task& task, Context& context) {
  static auto* const call = real<void(d1::task&, Context&)>(
      "_ZN3tbb6detail2r15spawnERNS0_2d14taskERNS2_18task_group_contextE");
  call(task, context);
}

void execute_and_wait(d1::task& task, Context& context, d1::wait_context& wait, Context& waiting) {
  static auto* const call = real<void(d1::task&, Context&, d1::wait_context&, Context&)>(
      "_ZN3tbb6detail2r116execute_and_waitERNS0_2d14taskERNS2_18task_group_contextERNS2_12wait_"
      "contextES6_");
  call(task, context, wait, waiting);
}

void notify_waiters(std::uintptr_t wait) {
  static auto* const call = real<void(std::uintptr_t)>("_ZN3tbb6detail2r114notify_waitersEm");
  call(wait);
}

d1::slot_id execution_slot(const execution_data* data) {
  static auto* const call = real<d1::slot_id(const execution_data*)>(
      "_ZN3tbb6detail2r114execution_slotEPKNS0_2d114execution_dataE");
  return call(data);
}

void* allocate(small_object_pool*& pool, std::size_t size) {
  static auto* const call = real<void*(small_object_pool*&, std::size_t)>(
      "_ZN3tbb6detail2r18allocateERPNS0_2d117small_object_poolEm");
  return call(pool, size);
}

void* allocate(small_object_pool*& pool, std::size_t size, const execution_data& data) {
  static auto* const call = real<void*(small_object_pool*&, std::size_t, const execution_data&)>(
      "_ZN3tbb6detail2r18allocateERPNS0_2d117small_object_poolEmRKNS2_14execution_dataE");
  return call(pool, size, data);
}

void deallocate(small_object_pool& pool, void* memory, std::size_t size,
                const execution_data& data) {
  static auto* const call =
      real<void(small_object_pool&, void*, std::size_t, const execution_data&)>(
          "_ZN3tbb6detail2r110deallocateERNS0_2d117small_object_poolEPvmRKNS2_14execution_dataE");
  call(pool, memory, size, data);
}

// NOLINTEND(readability-inconsistent-declaration-parameter-name)

}  // namespace tbb::detail::r1

#include <cstdlib>

#include "run.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char** argv) {
#ifdef __GLIBC__
  // By default each of the many small solves gives its memory back, and the next faults it in
  // again.
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
  return wideberth::cli::run(argc, argv);
}

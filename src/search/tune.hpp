#pragma once
#include <cstdlib>
#define TUNE(name, value)                                                                 \
  ([] {                                                                                   \
    static const double v = std::getenv(#name) ? std::atof(std::getenv(#name)) : (value); \
    return v;                                                                             \
  }())
#include <cstdio>
#include <map>
#include <string>
struct Stats {
  std::map<std::string, long> m;
  ~Stats() {
    if (std::getenv("STATS"))
      for (auto& [k, v] : m) fprintf(stderr, "%s=%ld ", k.c_str(), v);
  }
};
inline Stats stats;
#define STAT(name, n)                  \
  do {                                 \
    if (TUNE(STATS, 0)) {              \
      static long& c = stats.m[#name]; \
      c += (n);                        \
    }                                  \
  } while (0)

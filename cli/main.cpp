#include "run.hpp"

int main(int argc, char** argv) { return wideberth::cli::run(argc, argv); }

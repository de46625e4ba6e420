#include "cli/command.h"

int main(int argc, char **argv) { return command_main(argv + 1, argc > 0 ? (size_t)argc - 1 : 0); }

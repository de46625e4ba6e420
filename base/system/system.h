// What Linux and macOS each do in a way of their own.
#pragma once

#include <sys/stat.h>
#include <time.h>

// Lets all other work go ahead of the calling thread, for the rest of its life.
void system_lower_thread_priority(void);
struct timespec system_modified_time(const struct stat *file);

// Why something failed. A function that can fail takes a Status last and returns false (or NULL).
#pragma once

#include "base/common.h"

// The values are the program's exit codes.
typedef enum { STATUS_OK = 0, STATUS_FAILED = 1, STATUS_USAGE = 2 } StatusCode;

enum { STATUS_MESSAGE_SIZE = 640 };

typedef struct {
  StatusCode code;
  // Names the cause and, where there is one, the cure. Safe to print: it holds no control
  // character but the newline.
  char message[STATUS_MESSAGE_SIZE];
} Status;

void status_set(Status *status, StatusCode code, const char *format, ...) PRINTF_LIKE(3, 4);

// Puts "CONTEXT: " before the message.
void status_prefix(Status *status, const char *format, ...) PRINTF_LIKE(2, 3);

// For `return STATUS_FAIL(...)`. Macros, so that the static analyzer sees the false.
#define STATUS_FAIL(status, ...) (status_set((status), STATUS_FAILED, __VA_ARGS__), false)
#define STATUS_MISUSE(status, ...) (status_set((status), STATUS_USAGE, __VA_ARGS__), false)
#define STATUS_NO_MEMORY(status) STATUS_FAIL((status), "out of memory")

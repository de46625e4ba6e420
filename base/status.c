#include "base/status.h"

#include <stdarg.h>
#include <stdio.h>

#include "base/text.h"

void status_set(Status *status, StatusCode code, const char *format, ...) {
  char raw[STATUS_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(raw, sizeof raw, format, arguments);
  va_end(arguments);
  status->code = code;
  text_clean_lines(status->message, sizeof status->message, raw);
}

void status_prefix(Status *status, const char *format, ...) {
  char context[STATUS_MESSAGE_SIZE / 2];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(context, sizeof context, format, arguments);
  va_end(arguments);
  text_clean(context, sizeof context, context);
  status_set(status, status->code, "%s: %s", context, status->message);
}

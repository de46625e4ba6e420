#include "base/status.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

// A context keeps this many bytes, however long the message after it is.
enum { LEAST_CONTEXT_SIZE = 120 };

static bool is_inside_character(char byte) { return ((unsigned char)byte & 0xC0) == 0x80; }

// A message opens with what failed and ends with why. So one that is too long, as a rule for a
// path, loses its middle to an ellipsis.
static void copy_both_ends(char *out, size_t size, const char *text) {
  const size_t length = strlen(text);
  if (length < size) {
    text_copy(out, size, text);
    return;
  }
  const size_t room = size - sizeof "…";
  size_t head = room / 3;
  const char *tail = text + length - (room - head);
  while (head > 0 && is_inside_character(text[head])) head--;
  while (is_inside_character(*tail)) tail++;
  out[0] = '\0';
  text_append(out, size, "%.*s…%s", (int)head, text, tail);
}

static void format_both_ends(char *out, size_t size, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
static void format_both_ends(char *out, size_t size, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  Text text = {0};
  text_add_list(&text, format, arguments);
  // What a user types can outgrow a Text. Without memory for all of it, the marked cut stands.
  char *whole = NULL;
  size_t whole_length = 0;
  FILE *stream = text.cut ? open_memstream(&whole, &whole_length) : NULL;
  if (stream != NULL) {
    vfprintf(stream, format, again);
    fclose(stream);
  }
  va_end(again);
  copy_both_ends(out, size, whole != NULL ? whole : text.text);
  free(whole);
}

void status_set(Status *status, StatusCode code, const char *format, ...) {
  char raw[STATUS_MESSAGE_SIZE]; // apart from the message, which may be one of the arguments
  va_list arguments;
  va_start(arguments, format);
  format_both_ends(raw, sizeof raw, format, arguments);
  va_end(arguments);
  status->code = code;
  text_clean_lines(status->message, sizeof status->message, raw);
}

void status_prefix(Status *status, const char *format, ...) {
  // The context gives way to the cause.
  const size_t taken = min_u64(strlen(": ") + strlen(status->message), STATUS_MESSAGE_SIZE);
  const size_t room = max_u64(STATUS_MESSAGE_SIZE - taken, LEAST_CONTEXT_SIZE);
  char context[STATUS_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  format_both_ends(context, room, format, arguments);
  va_end(arguments);
  text_clean(context, sizeof context, context);
  status_set(status, status->code, "%s: %s", context, status->message);
}

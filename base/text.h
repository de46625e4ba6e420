// UTF-8 strings. Nothing is cut silently: text that does not fit ends in an ellipsis, and the
// caller is told, so that a path or a command can be refused instead of used.
#pragma once

#include <stdarg.h>

#include "base/common.h"

enum { TEXT_REPLACEMENT = 0xFFFD };

// Returns the code point at *text and steps past it: 0 at the end (without stepping), and
// TEXT_REPLACEMENT for a malformed byte.
uint32_t text_next(const char **text);

// Writes the code point and a terminator; returns the bytes before the terminator.
size_t text_encode(uint32_t code_point, char out[5]);

// Whether it could steer a terminal or reorder a line: C0, DEL, C1 and bidirectional controls.
bool text_is_control(uint32_t code_point);

// The one type in which text is built. It starts zeroed, holds any path, and needs no freeing.
enum { TEXT_SIZE = 4100 };
typedef struct {
  char text[TEXT_SIZE];
  bool cut; // something did not fit; later additions are passed over
} Text;

// Returned by value, so it can stand in an argument list: text_of("x%u", 2).text.
Text text_of(const char *format, ...) PRINTF_LIKE(1, 2);
void text_add(Text *out, const char *format, ...) PRINTF_LIKE(2, 3);
void text_add_list(Text *out, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
// Adds a word so that a shell, or text_split, reads it back unchanged.
void text_add_quoted(Text *out, const char *word);

// For a short string that is kept in a field of `size` bytes. Each returns whether all of it
// fitted.
bool text_copy(char *out, size_t size, const char *text);
// Only the first `length` bytes of the text.
bool text_copy_part(char *out, size_t size, const char *text, size_t length);
bool text_append(char *out, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

// Copies a user's text so that it is safe to show: tabs and newlines become spaces, other controls
// and malformed bytes '?'. `out` may be `text`.
void text_clean(char *out, size_t size, const char *text);
// The same, but newlines stay.
void text_clean_lines(char *out, size_t size, const char *text);

// Cuts white space from both ends, in place, and returns the new start.
char *text_trim(char *text);

// Splits a line in place into words as a shell does, honouring quotes and backslashes and
// expanding nothing. False on an unclosed quote or more than `most` words.
bool text_split(char *line, char *words[], size_t most, size_t *count);

// Appends a word so that a shell, or text_split, reads it back unchanged.
void text_append_quoted(char *out, size_t size, const char *word);

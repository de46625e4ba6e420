#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static bool is_continuation(unsigned char byte) { return (byte & 0xC0) == 0x80; }
static bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

// The bytes of a character of more than one, from its first.
static uint32_t length_from_lead(unsigned char lead) {
  if (lead >= 0xF0) return 4;
  return lead >= 0xE0 ? 3 : 2;
}

static size_t encoded_length(uint32_t code_point) {
  if (code_point < 0x80) return 1;
  if (code_point < 0x800) return 2;
  return code_point < 0x10000 ? 3 : 4;
}

uint32_t text_next(const char **text) {
  static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
  const unsigned char *bytes = (const unsigned char *)*text;
  if (bytes[0] == 0) return 0;
  *text += 1;
  if (bytes[0] < 0x80) return bytes[0];
  if (bytes[0] < 0xC0 || bytes[0] >= 0xF8) return TEXT_REPLACEMENT;
  const uint32_t length = length_from_lead(bytes[0]);
  uint32_t value = bytes[0] & (0xFFU >> (length + 1));
  for (uint32_t i = 1; i < length; i++) {
    if (!is_continuation(bytes[i])) return TEXT_REPLACEMENT;
    value = value << 6 | (bytes[i] & 0x3FU);
  }
  const bool surrogate = value >= 0xD800 && value < 0xE000;
  if (value < smallest[length] || value > 0x10FFFF || surrogate) return TEXT_REPLACEMENT;
  *text += length - 1;
  return value;
}

size_t text_encode(uint32_t code_point, char out[5]) {
  static const uint8_t lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
  const size_t length = encoded_length(code_point);
  for (size_t i = length - 1; i > 0; i--) {
    out[i] = (char)(0x80 | (code_point & 0x3F));
    code_point >>= 6;
  }
  out[0] = (char)(lead[length] | code_point);
  out[length] = '\0';
  return length;
}

bool text_is_control(uint32_t code_point) {
  return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0) ||
         (code_point >= 0x2028 && code_point <= 0x202E) ||
         (code_point >= 0x2066 && code_point <= 0x2069) || code_point == 0xFFFE ||
         code_point == 0xFFFF;
}

// Ends a buffer that is full with an ellipsis, between two characters. Returns false.
static bool mark_cut(char *out, size_t size) {
  static const char ellipsis[] = "…";
  size_t end = size >= sizeof ellipsis ? size - sizeof ellipsis : 0;
  while (end > 0 && (out[end] & 0xC0) == 0x80) end--;
  out[end] = '\0';
  if (size >= sizeof ellipsis) memcpy(out + end, ellipsis, sizeof ellipsis);
  return false;
}

bool text_copy_part(char *out, size_t size, const char *text, size_t length) {
  length = strnlen(text, min_u64(length, size));
  const size_t kept = min_u64(length, size - 1);
  memmove(out, text, kept);
  out[kept] = '\0';
  return kept == length || mark_cut(out, size);
}

bool text_copy(char *out, size_t size, const char *text) {
  return text_copy_part(out, size, text, size);
}

static bool append_list(char *out, size_t size, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
static bool append_list(char *out, size_t size, const char *format, va_list arguments) {
  const size_t used = strlen(out);
  const int wanted = vsnprintf(out + used, size - used, format, arguments);
  return wanted <= 0 || (size_t)wanted < size - used || mark_cut(out, size);
}

bool text_append(char *out, size_t size, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const bool fitted = append_list(out, size, format, arguments);
  va_end(arguments);
  return fitted;
}

void text_add_list(Text *out, const char *format, va_list arguments) {
  if (!out->cut) out->cut = !append_list(out->text, sizeof out->text, format, arguments);
}

void text_add(Text *out, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  text_add_list(out, format, arguments);
  va_end(arguments);
}

Text text_of(const char *format, ...) {
  Text out;
  out.text[0] = '\0';
  out.cut = false;
  va_list arguments;
  va_start(arguments, format);
  text_add_list(&out, format, arguments);
  va_end(arguments);
  return out;
}

static void clean(char *out, size_t size, const char *text, bool keep_newlines) {
  size_t used = 0;
  for (uint32_t c = text_next(&text); c != 0; c = text_next(&text)) {
    if (c == '\t' || (c == '\n' && !keep_newlines)) c = ' ';
    if (c != '\n' && (text_is_control(c) || c == TEXT_REPLACEMENT)) c = '?';
    char bytes[5];
    const size_t length = text_encode(c, bytes);
    if (used + length >= size) {
      memset(out + used, ' ', size - used);
      mark_cut(out, size);
      return;
    }
    memcpy(out + used, bytes, length);
    used += length;
  }
  out[used] = '\0';
}

void text_clean(char *out, size_t size, const char *text) { clean(out, size, text, false); }
void text_clean_lines(char *out, size_t size, const char *text) { clean(out, size, text, true); }

char *text_trim(char *text) {
  while (is_blank(*text)) text++;
  size_t length = strlen(text);
  while (length > 0 && is_blank(text[length - 1])) text[--length] = '\0';
  return text;
}

// Unquotes the word at *cursor in place and steps past it.
static bool take_word(char **cursor) {
  char *in = *cursor;
  char *out = in;
  char quote = '\0';
  for (; *in != '\0' && (quote != '\0' || !is_blank(*in)); in++) {
    if (*in == quote)
      quote = '\0';
    else if (quote == '\0' && (*in == '\'' || *in == '"'))
      quote = *in;
    else if (*in == '\\' && quote != '\'' && in[1] != '\0')
      *out++ = *++in;
    else
      *out++ = *in;
  }
  *cursor = *in == '\0' ? in : in + 1;
  *out = '\0';
  return quote == '\0';
}

bool text_split(char *line, char *words[], size_t most, size_t *count) {
  for (*count = 0;; (*count)++) {
    while (is_blank(*line)) line++;
    if (*line == '\0') return true;
    if (*count == most) return false;
    words[*count] = line;
    if (!take_word(&line)) return false;
  }
}

void text_append_quoted(char *out, size_t size, const char *word) {
  static const char plain[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-_.,:=/";
  if (word[0] != '\0' && word[strspn(word, plain)] == '\0') {
    text_append(out, size, "%s", word);
    return;
  }
  text_append(out, size, "'");
  for (const char *quote = strchr(word, '\''); quote != NULL; quote = strchr(word, '\'')) {
    text_append(out, size, "%.*s'\\''", (int)(quote - word), word);
    word = quote + 1;
  }
  text_append(out, size, "%s'", word);
}

void text_add_quoted(Text *out, const char *word) {
  Text quoted = {0};
  text_append_quoted(quoted.text, sizeof quoted.text, word);
  text_add(out, "%s", quoted.text);
  // Quoting never shortens a word, so one that nearly fills the text may have been cut already.
  out->cut |= strlen(quoted.text) + sizeof "…" >= sizeof quoted.text;
}

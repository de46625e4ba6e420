#include "tui/features/chooser/peek.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "sessions/file/session.h"

// NULL if it cannot be read, or is not text. The caller frees it.
static char *read_head(const char *path) {
  enum { HEAD_SIZE = 1024 };
  uint8_t bytes[HEAD_SIZE];
  FILE *file = fopen(path, "rb");
  if (file == NULL) return NULL;
  size_t size = fread(bytes, 1, sizeof bytes, file);
  fclose(file);
  // Half a character of UTF-8 at the end would make the whole look like Windows-1252.
  if (size == sizeof bytes && memchr(bytes, 0, size) == NULL)
    while (size > 0 && bytes[size - 1] >= 0x80) size--;
  Status ignored;
  return file_decode_text(bytes, size, &ignored);
}

static bool is_session(const char *head) { return strstr(head, "\"" SESSION_FORMAT "\"") != NULL; }

bool peek_session(const char *path, Text *about) {
  static const char key[] = "\"summary\"";
  char *head = read_head(path);
  const bool fits = head != NULL && is_session(head);
  const char *summary = fits ? strstr(head, key) : NULL;
  if (summary != NULL) {
    summary += strlen(key);
    summary += strspn(summary, ": \t\n");
    if (*summary == '"') text_add(about, "%.*s", (int)strcspn(summary + 1, "\""), summary + 1);
  }
  free(head);
  return fits;
}

bool peek_text(const char *path, Text *about) {
  char *head = read_head(path);
  const bool fits = head != NULL && !is_session(head);
  if (fits) text_add(about, "%.*s", (int)strcspn(head, "\n"), head);
  free(head);
  return fits;
}

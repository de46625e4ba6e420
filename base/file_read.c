#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/call_off.h"
#include "base/file.h"
#include "base/text.h"

// The wide encoding that a byte-order mark, or the zero bytes of a first letter, give away.
static const char *wide_encoding(const uint8_t *bytes, size_t size) {
  if (size >= 4 && memcmp(bytes, "\xFF\xFE\0\0", 4) == 0) return "UTF-32LE";
  if (size >= 4 && memcmp(bytes, "\0\0\xFE\xFF", 4) == 0) return "UTF-32BE";
  if (size < 2) return NULL;
  if (memcmp(bytes, "\xFF\xFE", 2) == 0 || (bytes[0] != 0 && bytes[1] == 0)) return "UTF-16LE";
  if (memcmp(bytes, "\xFE\xFF", 2) == 0 || (bytes[0] == 0 && bytes[1] != 0)) return "UTF-16BE";
  return NULL;
}

// What the bytes above ASCII say about the encoding.
typedef struct {
  size_t sound, stray;             // UTF-8 sequences, and bytes that belong to none
  size_t stray_line, foreign_line; // the first stray byte; the first run too long for Western text
} Census;

static Census take_census(const char *text) {
  enum { LONGEST_WESTERN_RUN = 3 };
  Census census = {0};
  for (size_t line = 1, run = 0; *text != '\0';) {
    const char *start = text;
    if ((unsigned char)*text < 0x80) {
      if (*text == '\n') line++;
      text++;
      run = 0;
      continue;
    }
    if (text_next(&text) != TEXT_REPLACEMENT || text > start + 1)
      census.sound++;
    else if (census.stray++ == 0)
      census.stray_line = line;
    run += (size_t)(text - start);
    if (run > LONGEST_WESTERN_RUN && census.foreign_line == 0) census.foreign_line = line;
  }
  return census;
}

static char *convert(const uint8_t *bytes, size_t size, const char *encoding, Status *status) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if ((intptr_t)converter == -1) {
    status_set(status, STATUS_FAILED, "this system cannot read %s text; save it as UTF-8",
               encoding);
    return NULL;
  }
  size_t room = 3 * size;
  char *text = calloc(room + 1, 1);
  if (text == NULL) {
    iconv_close(converter);
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  char *in = (char *)bytes;
  char *out = text;
  const bool converted = iconv(converter, &in, &size, &out, &room) != (size_t)-1;
  iconv_close(converter);
  if (converted && strlen(text) == (size_t)(out - text)) return text;
  status_set(status, STATUS_FAILED, "not a text file, or damaged %s text (at byte %td)", encoding,
             in - (const char *)bytes);
  free(text);
  return NULL;
}

// Drops byte-order marks at the start and DOS's end-of-file mark, and turns CRLF and CR into LF.
static void tidy(char *text) {
  const char *in = text;
  while (strncmp(in, "\xEF\xBB\xBF", 3) == 0) in += 3;
  for (; *in != '\0' && !(in[0] == '\x1A' && in[1] == '\0'); in++) {
    if (in[0] == '\r' && in[1] == '\n') continue;
    *text++ = *in == '\r' ? '\n' : *in;
  }
  *text = '\0';
}

static char *decode_narrow(const uint8_t *bytes, size_t size, Status *status) {
  if (memchr(bytes, 0, size) != NULL) {
    const bool zipped = size >= 2 && memcmp(bytes, "PK", 2) == 0;
    status_set(status, STATUS_FAILED, "not a text file%s",
               zipped ? " (a workbook or an archive? save it as CSV)" : "");
    return NULL;
  }
  char *text = strndup((const char *)bytes, size);
  if (text == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  const Census census = take_census(text);
  if (census.stray == 0) return text;
  free(text);
  if (census.sound >= census.stray)
    status_set(status, STATUS_FAILED,
               "line %zu has a byte that is not UTF-8, though the rest is; retype that character",
               census.stray_line);
  else if (census.foreign_line != 0)
    status_set(status, STATUS_FAILED,
               "line %zu is in neither UTF-8 nor Windows-1252; save the file as UTF-8",
               census.foreign_line);
  else
    return convert(bytes, size, "WINDOWS-1252", status);
  return NULL;
}

char *file_decode_text(const uint8_t *bytes, size_t size, Status *status) {
  const char *wide = wide_encoding(bytes, size);
  char *text =
      wide != NULL ? convert(bytes, size, wide, status) : decode_narrow(bytes, size, status);
  if (text != NULL) tidy(text);
  return text;
}

// Reads until the room is full or the file ends. A pipe may keep it waiting, so it can be called
// off.
static bool fill(int file, uint8_t *bytes, size_t room, size_t *size, Status *status) {
  enum { PIECE = 4 << 20, WAIT_MILLISECONDS = 5 };
  while (*size < room) {
    if (!call_off_check(status)) return false;
    struct pollfd source = {.fd = file, .events = POLLIN};
    if (call_off_is_heeded() && poll(&source, 1, WAIT_MILLISECONDS) <= 0) continue;
    const ssize_t got = read(file, bytes + *size, min_u64(PIECE, room - *size));
    if (got == 0) break;
    if (got > 0)
      *size += (size_t)got;
    else if (errno != EAGAIN && errno != EINTR)
      return STATUS_FAIL(status, "cannot read it: %s", strerror(errno));
  }
  return true;
}

// Reads to the end, since a pipe has no size to ask for. The caller frees *bytes.
static bool read_all(int file, uint8_t **bytes, size_t *size, Status *status) {
  struct stat about;
  const bool has_size = fstat(file, &about) == 0 && about.st_size > 0;
  // One byte to spare, so that the first read already meets the end.
  size_t room = has_size ? (size_t)about.st_size + 1 : 65536;
  while (room <= (size_t)FILE_MOST_BYTES + 1) {
    uint8_t *grown = realloc(*bytes, room);
    if (grown == NULL) return STATUS_NO_MEMORY(status);
    *bytes = grown;
    if (!fill(file, *bytes, room, size, status)) return false;
    if (*size < room) return true;
    if (room > FILE_MOST_BYTES) break;
    room = min_u64(2 * room, (size_t)FILE_MOST_BYTES + 1);
  }
  return STATUS_FAIL(status, "larger than the limit of %d MB", FILE_MOST_BYTES >> 20);
}

char *file_read_text(const char *path, Status *status) {
  // Even opening a named pipe waits, for its writer.
  const int file = open(path, O_RDONLY | O_CLOEXEC | (call_off_is_heeded() ? O_NONBLOCK : 0));
  if (file < 0) {
    status_set(status, STATUS_FAILED, "cannot open %s: %s", path, strerror(errno));
    return NULL;
  }
  uint8_t *bytes = NULL;
  size_t size = 0;
  char *text = read_all(file, &bytes, &size, status) ? file_decode_text(bytes, size, status) : NULL;
  free(bytes);
  close(file);
  if (text == NULL) status_prefix(status, "%s", path);
  return text;
}

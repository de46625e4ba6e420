#include "base/base64.h"

#include <string.h>

static const char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

void base64_write(FILE *out, const uint8_t *bytes, size_t size) {
  uint32_t held = 0;
  uint32_t count = 0;
  for (size_t i = 0; i < size; i++) {
    held = held << 8 | bytes[i];
    for (count += 8; count >= 6; count -= 6) putc_unlocked(alphabet[held >> (count - 6) & 63], out);
  }
  if (count > 0) putc_unlocked(alphabet[held << (6 - count) & 63], out);
}

static int32_t digit_of(char c) {
  if (c >= 'A' && c <= 'Z') return c - 'A';
  if (c >= 'a' && c <= 'z') return c - 'a' + 26;
  if (c >= '0' && c <= '9') return c - '0' + 52;
  if (c == '+') return 62;
  return c == '/' ? 63 : -1;
}

bool base64_read(const char *text, uint8_t *bytes, size_t size) {
  if (strlen(text) != (size * 8 + 5) / 6) return false;
  uint32_t held = 0;
  uint32_t count = 0;
  for (; *text != '\0'; text++) {
    const int32_t digit = digit_of(*text);
    if (digit < 0) return false;
    held = held << 6 | (uint32_t)digit;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    *bytes++ = (uint8_t)(held >> count);
  }
  return true;
}

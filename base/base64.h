// Base64 (RFC 4648) without padding.
#pragma once

#include <stdio.h>

#include "base/common.h"

void base64_write(FILE *out, const uint8_t *bytes, size_t size);
// False unless the text is exactly `size` bytes' worth.
bool base64_read(const char *text, uint8_t *bytes, size_t size);

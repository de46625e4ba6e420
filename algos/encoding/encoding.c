#include "algos/encoding/encoding.h"

#include <math.h>
#include <stdlib.h>

#include "algos/encoding/decode.h"
#include "base/bits.h"
#include "base/text.h"

static Scale scale_of(EncodingKind kind, EncodingOrigin from, uint32_t bits, double lower,
                      double upper) {
  const uint64_t top = (UINT64_C(1) << bits) - 1;
  if (kind != ENCODING_SIGN_MAGNITUDE)
    return (Scale){.origin = lower,
                   .unit = (upper - lower) / (double)top,
                   .lower = lower,
                   .upper = upper,
                   .most = top};
  if (lower == upper) return (Scale){.origin = lower, .unit = 1, .lower = lower, .upper = upper};
  double origin = (lower + upper) / 2;
  double above = (upper - lower) / 2;
  double below = above;
  if (from == ORIGIN_ZERO) {
    origin = clamp_f64(0, lower, upper);
    above = upper - origin;
    below = origin - lower;
  }
  // The smallest power of two with which the bits after the sign reach past the farther bound.
  const double unit = ldexp(1, ilogb(fmax(above, below)) + 1 - ((int)bits - 1));
  return (Scale){.origin = origin,
                 .unit = unit,
                 .lower = lower,
                 .upper = upper,
                 .most = (uint64_t)(above / unit),
                 .most_below = (uint64_t)(below / unit)};
}

bool encoding_init(Encoding *encoding, const Problem *problem, EncodingKind kind,
                   EncodingOrigin origin, uint32_t bits, Status *status) {
  const bool real = problem->domain == DOMAIN_REAL;
  *encoding = (Encoding){.problem = problem,
                         .kind = kind,
                         .origin = origin,
                         .rows = real ? problem->dimensions : 1,
                         .columns = real ? bits : problem->dimensions};
  encoding->length = encoding->rows * encoding->columns;
  encoding->words = bits_words(encoding->length);
  if (!real || bits == 0) return true;
  encoding->scales = calloc(encoding->rows, sizeof(Scale));
  if (encoding->scales == NULL) return STATUS_NO_MEMORY(status);
  for (uint32_t row = 0; row < encoding->rows; row++)
    encoding->scales[row] = scale_of(kind, origin, bits, problem->lower[row], problem->upper[row]);
  encoding->quads = decode_prepare(encoding);
  return true;
}

void encoding_set_whole_bits(Encoding *encoding, uint32_t whole_bits) {
  if (whole_bits == 0 || encoding->scales == NULL || encoding->kind != ENCODING_SIGN_MAGNITUDE)
    return;
  encoding->whole_bits = whole_bits;
  const double unit = ldexp(1, (int)whole_bits - ((int)encoding->columns - 1));
  for (Scale *scale = encoding->scales; scale < encoding->scales + encoding->rows; scale++) {
    if (unit <= scale->unit) continue;
    const double shrink = scale->unit / unit; // a power of two, so nothing is rounded
    scale->most = (uint64_t)((double)scale->most * shrink);
    scale->most_below = (uint64_t)((double)scale->most_below * shrink);
    scale->unit = unit;
  }
  free(encoding->quads);
  encoding->quads = decode_prepare(encoding);
}

void encoding_release(Encoding *encoding) {
  free(encoding->scales);
  free(encoding->quads);
}

static inline uint64_t sign_bit(const Encoding *encoding) {
  return UINT64_C(1) << (encoding->columns - 1);
}

// The whole number that a code stands for.
static inline int64_t level_of(EncodingKind kind, uint64_t code, uint64_t sign) {
  if (kind == ENCODING_SIGN_MAGNITUDE)
    return (code & sign) != 0 ? -(int64_t)(code ^ sign) : (int64_t)code;
  if (kind == ENCODING_GRAY) {
    // Each binary digit is the parity of the Gray digits from the top down to it.
    for (uint32_t shift = 1; shift < 64; shift *= 2) code ^= code >> shift;
  }
  return (int64_t)code;
}

double encoding_code_value(const Encoding *encoding, uint32_t row, uint64_t code) {
  const Scale *scale = &encoding->scales[row];
  const double x =
      scale->origin + scale->unit * (double)level_of(encoding->kind, code, sign_bit(encoding));
  return encoding_fits(encoding, row, code) ? clamp_f64(x, scale->lower, scale->upper) : x;
}

double encoding_value(const Encoding *encoding, const uint64_t *bits, uint32_t row) {
  return encoding_code_value(encoding, row,
                             bits_read(bits, row * encoding->columns, encoding->columns));
}

// The clamp only undoes rounding: what is evaluated has been repaired.
static inline void decode_rows(const Encoding *encoding, EncodingKind kind, const uint64_t *bits,
                               double *x) {
  const uint32_t columns = encoding->columns;
  const uint32_t rows = encoding->rows;
  const uint64_t sign = sign_bit(encoding);
  for (uint32_t row = 0; row < rows; row++) {
    const Scale *scale = &encoding->scales[row];
    const int64_t level = level_of(kind, bits_read(bits, row * columns, columns), sign);
    x[row] = clamp_f64(scale->origin + scale->unit * (double)level, scale->lower, scale->upper);
  }
}

// The kind is a constant in each call, so that each gets a loop of its own.
void encoding_decode_portable(const Encoding *encoding, const uint64_t *bits, double *x) {
  if (encoding->kind == ENCODING_GRAY)
    decode_rows(encoding, ENCODING_GRAY, bits, x);
  else if (encoding->kind == ENCODING_BINARY)
    decode_rows(encoding, ENCODING_BINARY, bits, x);
  else
    decode_rows(encoding, ENCODING_SIGN_MAGNITUDE, bits, x);
}

void encoding_decode(const Encoding *encoding, const uint64_t *bits, double *x) {
  if (encoding->quads != NULL)
    decode_quads(encoding, bits, x);
  else
    encoding_decode_portable(encoding, bits, x);
}

bool encoding_fits(const Encoding *encoding, uint32_t row, uint64_t code) {
  return encoding->kind != ENCODING_SIGN_MAGNITUDE ||
         (code & ~sign_bit(encoding)) <= encoding_most_magnitude(encoding, row, code);
}

uint64_t encoding_nudge(const Encoding *encoding, uint64_t code, bool up) {
  const uint64_t sign = sign_bit(encoding);
  const int64_t level = level_of(ENCODING_SIGN_MAGNITUDE, code, sign) + (up ? 1 : -1);
  const uint64_t magnitude = (uint64_t)llabs(level);
  if (magnitude >= sign) return code; // there is no room to carry into
  return level < 0 ? magnitude | sign : magnitude;
}

QbitName encoding_name(const Encoding *encoding, uint32_t where) {
  QbitName name = {""};
  if (encoding->columns == 0 || encoding->scales == NULL) {
    text_copy(name.text, sizeof name.text, problem_name_of(encoding->problem, where).text);
    return name;
  }
  const uint32_t row = where / encoding->columns;
  const uint32_t column = where % encoding->columns;
  if (encoding->kind == ENCODING_SIGN_MAGNITUDE && column == 0)
    text_append(name.text, sizeof name.text, "x%u sign", row + 1);
  else
    text_append(name.text, sizeof name.text, "x%u bit %u", row + 1, column + 1);
  return name;
}

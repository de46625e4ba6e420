// How a string of bits stands for a solution: a matrix with a row for each real variable, or one
// row for a problem over bits.
#pragma once

#include "problems/interface/problem.h"

// In the order of the `encoding` parameter's choices.
typedef enum { ENCODING_GRAY, ENCODING_BINARY, ENCODING_SIGN_MAGNITUDE } EncodingKind;

// What a sign and magnitude are measured from, in the order of the `origin` parameter's choices.
// In a box without 0, ORIGIN_ZERO is the nearer bound: clearing bits must lead into the box.
typedef enum { ORIGIN_CENTRE, ORIGIN_ZERO } EncodingOrigin;

enum { ENCODING_MOST_BITS = 52 };

// x = origin + unit·level. With sign and magnitude the unit is a power of two, so
// some magnitudes lie outside the box; the other kinds span the box exactly.
typedef struct {
  double origin, unit, lower, upper;
  uint64_t most;       // the highest level within the box
  uint64_t most_below; // the highest magnitude of a negative level within it
} Scale;

typedef struct DecodeQuad DecodeQuad;

typedef struct {
  const Problem *problem;
  EncodingKind kind;
  EncodingOrigin origin;
  uint32_t rows, columns, length, words;
  uint32_t whole_bits; // before the point of a magnitude, at least; the box may need more
  Scale *scales;       // one a row; NULL where no real number is encoded
  DecodeQuad *quads;   // for the vector decoder; NULL where it does not run
} Encoding;

// `bits` a variable; 0 for a method that works on real numbers themselves.
bool encoding_init(Encoding *encoding, const Problem *problem, EncodingKind kind,
                   EncodingOrigin origin, uint32_t bits, Status *status);
// Gives each magnitude at least this many bits before the point. Only sign and magnitude has one.
void encoding_set_whole_bits(Encoding *encoding, uint32_t whole_bits);
void encoding_release(Encoding *encoding);

// The number that one row's bits stand for, given as a code or within a solution.
double encoding_code_value(const Encoding *encoding, uint32_t row, uint64_t code);
double encoding_value(const Encoding *encoding, const uint64_t *bits, uint32_t row);
void encoding_decode(const Encoding *encoding, const uint64_t *bits, double *x);
// The same bits as encoding_decode, without vector code.
void encoding_decode_portable(const Encoding *encoding, const uint64_t *bits, double *x);
// The highest magnitude within the box that has this code's sign.
static inline uint64_t encoding_most_magnitude(const Encoding *encoding, uint32_t row,
                                               uint64_t code) {
  const bool negative = (code >> (encoding->columns - 1)) != 0;
  return negative ? encoding->scales[row].most_below : encoding->scales[row].most;
}
// Whether the code lies within the box.
bool encoding_fits(const Encoding *encoding, uint32_t row, uint64_t code);
// A sign-and-magnitude code one lowest bit higher or lower, carrying as in arithmetic.
uint64_t encoding_nudge(const Encoding *encoding, uint64_t code, bool up);

typedef struct {
  char text[96];
} QbitName;
// "x2 bit 3", "x2 sign", "item 7", "tent"; "x2" where nothing is encoded.
QbitName encoding_name(const Encoding *encoding, uint32_t where);

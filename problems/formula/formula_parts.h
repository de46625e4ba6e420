// A formula as muparser gets it: one expression for the whole, and one for each sum or product.
#pragma once

#include "problems/formula/formula.h"
#include "problems/interface/problem.h"

enum { FORMULA_MOST_PARTS = 17, FORMULA_PART_SIZE = 3 * FORMULA_MOST_BYTES };

// In `text`, "#" is the power; x1, x2, … are variables; s1, s2, … are the other parts' results;
// and in a sum, xp, xi and xn are the previous, this and the next variable.
typedef struct {
  char text[FORMULA_PART_SIZE];
  uint16_t origin[FORMULA_PART_SIZE]; // for each byte, its place in what the user typed
  uint32_t length;
  bool product, uses_previous, uses_next;
} FormulaPart;

struct Formula {
  char source[FORMULA_MOST_BYTES + 1];
  FormulaPart parts[FORMULA_MOST_PARTS];
  uint32_t part_count;
  uint32_t highest;
  bool uses[PROBLEM_MOST_VARIABLES];
};

// Sets a usage error that points at byte `place` of the source, and returns false.
bool formula_slip(const Formula *formula, size_t place, const char *problem, Status *status);
// The names of the functions, one by one; NULL past the last.
const char *formula_function_name(size_t index);

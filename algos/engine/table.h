// The rotation table: the turn of a Q-bit for each case of its observed bit x, the best's bit B,
// and whether x is no worse than B. A positive turn is toward 1.
//
// A method that has one ends its parameters with TABLE_PARAMS: the choice `table`, then the eight
// entries that count while that choice is `custom`.
#pragma once

#include "algos/engine/algorithm.h"
#include "base/portable.h"

enum { TABLE_ENTRIES = 8, TABLE_PARAM_COUNT = 1 + TABLE_ENTRIES };

// In the order of the choices of `table`.
typedef enum { TABLE_HAN_KIM, TABLE_GQA, TABLE_TUNED, TABLE_CUSTOM } TableKind;
extern const char *const table_kinds[];

typedef struct {
  double turns[TABLE_ENTRIES]; // in radians
} RotationTable;

static inline uint32_t table_entry(bool x, bool guide, bool no_worse) {
  return 4U * x + 2U * guide + no_worse;
}

// `params` are the values of the method's parameters. One with no `table` has Han and Kim's.
TableKind table_kind(const Algorithm *algorithm, const double *params);
RotationTable rotation_table(const Algorithm *algorithm, const double *params);

// Whether the parameter is `table` or one of its entries.
bool table_owns(const Algorithm *algorithm, uint32_t param);
// Whether the choice of table leaves the parameter with no effect: the entries count only in a
// custom table, and the angle only in Han and Kim's.
bool table_ignores(const Algorithm *algorithm, const double *params, uint32_t param);
// How many parameters a panel lists: all but the entries, which the table's own panel shows.
uint32_t table_listed_params(const Algorithm *algorithm);

// Whether NAME=TEXT gives the method's table as a list of angles, and not by a name.
bool table_is_listed(const Algorithm *algorithm, const char *name, const char *text);
// Reads "A,B,C,D,E,F,G,H".
bool table_parse(const Algorithm *algorithm, const char *text, RotationTable *table,
                 Status *status);
// Makes it the custom table of a method that has `table`, and chooses that.
void table_store(const Algorithm *algorithm, const RotationTable *table, double *params);

// Adds, for each entry, the Q-bits that use it when x is held against the guide.
void table_count_uses(const uint64_t *x, const uint64_t *guide, uint32_t length, bool no_worse,
                      uint32_t uses[TABLE_ENTRIES]);

#define TABLE_ENTRY_PARAM(name_, initial_, case_)                                                  \
  {                                                                                                \
    .name = (name_), .type = PARAM_ANGLE, .least = -PI / 2, .most = PI / 2, .initial = (initial_), \
    .step = 0.001 * PI, .help = "With table=custom, the turn where " case_                         \
  }
#define TABLE_PARAMS(first, kind)                                                                  \
  [first] = {.name = "table",                                                                      \
             .role = PARAM_ROLE_TABLE,                                                             \
             .type = PARAM_CHOICE,                                                                 \
             .choices = table_kinds,                                                               \
             .initial = (kind),                                                                    \
             .help =                                                                               \
                 "The rotation table, by name or as eight angles; only han-kim follows angle"},    \
  TABLE_ENTRY_PARAM("theta1", 0, "x = 0, B = 0 and x is worse"),                                   \
  TABLE_ENTRY_PARAM("theta2", 0, "x = 0, B = 0 and x is no worse"),                                \
  TABLE_ENTRY_PARAM("theta3", 0.01 * PI, "x = 0, B = 1 and x is worse"),                           \
  TABLE_ENTRY_PARAM("theta4", 0, "x = 0, B = 1 and x is no worse"),                                \
  TABLE_ENTRY_PARAM("theta5", -0.01 * PI, "x = 1, B = 0 and x is worse"),                          \
  TABLE_ENTRY_PARAM("theta6", 0, "x = 1, B = 0 and x is no worse"),                                \
  TABLE_ENTRY_PARAM("theta7", 0, "x = 1, B = 1 and x is worse"),                                   \
  TABLE_ENTRY_PARAM("theta8", 0, "x = 1, B = 1 and x is no worse")

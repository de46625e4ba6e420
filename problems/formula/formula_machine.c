// Computes a formula with muparser, whose functions are replaced by ones that give the same bits on
// every processor.
#include <math.h>
#include <muParserDLL.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/portable.h"
#include "problems/formula/formula_parts.h"

// From muparser's C++ headers.
enum { POWER_PRECEDENCE = 7, ERROR_EARLY_END = 2, ERROR_TOO_MANY = 14, ERROR_TOO_FEW = 15 };

struct FormulaMachine {
  const Formula *formula;
  muParserHandle_t parsers[FORMULA_MOST_PARTS];
  double results[FORMULA_MOST_PARTS];
  double x[PROBLEM_MOST_VARIABLES];
  double previous, current, next, index, count;
};

// muparser shares a locale and its error texts between parsers while it reads an expression.
static pthread_mutex_t reading = PTHREAD_MUTEX_INITIALIZER;

static double power(double x, double y) { return y == 2 ? x * x : portable_pow(x, y); }
static double arctangent(double x) { return portable_atan2(x, 1); }
static double sign(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }

static double least(const double *values, int count) {
  double result = values[0];
  for (int i = 1; i < count; i++)
    result = values[i] < result || isnan(values[i]) ? values[i] : result;
  return result;
}

static double greatest(const double *values, int count) {
  double result = values[0];
  for (int i = 1; i < count; i++)
    result = values[i] > result || isnan(values[i]) ? values[i] : result;
  return result;
}

static const struct {
  const char *name;
  muFun1_t of_one;
  muFun2_t of_two;
  muMultFun_t of_many;
} functions[] = {
    {"sin", .of_one = portable_sin},   {"cos", .of_one = portable_cos},
    {"tan", .of_one = portable_tan},   {"asin", .of_one = portable_asin},
    {"acos", .of_one = portable_acos}, {"atan", .of_one = arctangent},
    {"sinh", .of_one = portable_sinh}, {"cosh", .of_one = portable_cosh},
    {"tanh", .of_one = portable_tanh}, {"exp", .of_one = portable_exp},
    {"log", .of_one = portable_log},   {"ln", .of_one = portable_log},
    {"log2", .of_one = portable_log2}, {"log10", .of_one = portable_log10},
    {"sqrt", .of_one = sqrt},          {"abs", .of_one = fabs},
    {"floor", .of_one = floor},        {"ceil", .of_one = ceil},
    {"round", .of_one = round},        {"sign", .of_one = sign},
    {"pow", .of_two = power},          {"atan2", .of_two = portable_atan2},
    {"mod", .of_two = fmod},           {"min", .of_many = least},
    {"max", .of_many = greatest},
};

const char *formula_function_name(size_t index) {
  return index < COUNT_OF(functions) ? functions[index].name : NULL;
}

static void define_functions(muParserHandle_t parser) {
  for (size_t i = 0; i < COUNT_OF(functions); i++) {
    if (functions[i].of_one != NULL)
      mupDefineFun1(parser, functions[i].name, functions[i].of_one, 1);
    if (functions[i].of_two != NULL)
      mupDefineFun2(parser, functions[i].name, functions[i].of_two, 1);
    if (functions[i].of_many != NULL)
      mupDefineMultFun(parser, functions[i].name, functions[i].of_many, 1);
  }
  mupDefineOprt(parser, "#", power, POWER_PRECEDENCE, muOPRT_ASCT_RIGHT, 1);
  mupDefineConst(parser, "pi", PI);
  mupDefineConst(parser, "e", EULER);
}

static void define_variables(FormulaMachine *machine, muParserHandle_t parser) {
  for (uint32_t i = 0; i < machine->formula->highest; i++)
    if (machine->formula->uses[i]) mupDefineVar(parser, text_of("x%u", i + 1).text, &machine->x[i]);
  for (uint32_t i = 1; i < machine->formula->part_count; i++)
    mupDefineVar(parser, text_of("s%u", i).text, &machine->results[i]);
  mupDefineVar(parser, "xp", &machine->previous);
  mupDefineVar(parser, "xi", &machine->current);
  mupDefineVar(parser, "xn", &machine->next);
  mupDefineVar(parser, "i", &machine->index);
  mupDefineVar(parser, "n", &machine->count);
}

static bool report(const Formula *formula, const FormulaPart *part, muParserHandle_t parser,
                   Status *status) {
  const int code = mupGetErrorCode(parser), at = mupGetErrorPos(parser);
  if (code == ERROR_EARLY_END)
    return formula_slip(formula, strlen(formula->source), "it ends too soon", status);
  const size_t place = part->origin[clamp_i32(at, 0, (int32_t)part->length - 1)];
  if (code == ERROR_TOO_MANY || code == ERROR_TOO_FEW)
    return formula_slip(formula, place,
                        code == ERROR_TOO_MANY ? "the function has too many arguments"
                                               : "the function has too few arguments",
                        status);
  return formula_slip(formula, place, "an operator or a value is missing here", status);
}

static bool compile(FormulaMachine *machine, uint32_t index, Status *status) {
  const FormulaPart *part = &machine->formula->parts[index];
  muParserHandle_t parser = machine->parsers[index] = mupCreate(muBASETYPE_FLOAT);
  if (parser == NULL) return STATUS_NO_MEMORY(status);
  define_functions(parser);
  define_variables(machine, parser);
  mupSetExpr(parser, part->text);
  mupEval(parser); // the first call reads the expression
  return !mupError(parser) || report(machine->formula, part, parser, status);
}

FormulaMachine *formula_machine_new(const Formula *formula, Status *status) {
  FormulaMachine *machine = calloc(1, sizeof *machine);
  if (machine == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  machine->formula = formula;
  bool compiled = true;
  pthread_mutex_lock(&reading);
  for (uint32_t i = 0; compiled && i < formula->part_count; i++)
    compiled = compile(machine, i, status);
  pthread_mutex_unlock(&reading);
  if (compiled) return machine;
  formula_machine_free(machine);
  return NULL;
}

void formula_machine_free(FormulaMachine *machine) {
  if (machine == NULL) return;
  pthread_mutex_lock(&reading);
  for (size_t i = 0; i < FORMULA_MOST_PARTS && machine->parsers[i] != NULL; i++)
    mupRelease(machine->parsers[i]);
  pthread_mutex_unlock(&reading);
  free(machine);
}

// It runs over the i for which every variable that the term names exists.
static double run_sum(FormulaMachine *machine, uint32_t index, const double *x, uint32_t n) {
  const FormulaPart *part = &machine->formula->parts[index];
  double result = part->product ? 1 : 0;
  for (uint32_t i = part->uses_previous; i + part->uses_next < n; i++) {
    machine->index = i + 1;
    machine->previous = x[i - part->uses_previous];
    machine->current = x[i];
    machine->next = x[i + part->uses_next];
    const double term = mupEval(machine->parsers[index]);
    result = part->product ? result * term : result + term;
  }
  return result;
}

double formula_machine_run(FormulaMachine *machine, const double *x, uint32_t n) {
  memcpy(machine->x, x, machine->formula->highest * sizeof *x);
  machine->count = n;
  for (uint32_t i = 1; i < machine->formula->part_count; i++)
    machine->results[i] = run_sum(machine, i, x, n);
  return mupEval(machine->parsers[0]);
}

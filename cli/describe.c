// qscope describe: a method's parameters and phases, or a problem's box and optimum.
#include <inttypes.h>
#include <math.h>

#include "algos/engine/run.h"
#include "algos/registry.h"
#include "algos/setup_options.h"
#include "base/json/writer.h"
#include "base/text.h"
#include "cli/command.h"
#include "problems/registry.h"

static const Option describe_options[] = {
    {.name = "algorithm", .value = "NAME", .help = "The method to describe", .letter = 'a'},
    {0},
};

static void write_param(Json *json, const ParamSpec *spec) {
  json_open_flat(json, NULL, '{');
  json_text(json, "name", spec->name);
  json_text(json, "symbol", spec->symbol);
  json_text(json, "type", param_type_name(spec->type));
  json_param(json, "default", spec, spec->initial);
  if (spec->type == PARAM_CHOICE) {
    json_open(json, "choices", '[');
    for (const char *const *choice = spec->choices; *choice != NULL; choice++)
      json_text(json, NULL, *choice);
    json_close(json, ']');
  } else if (spec->type != PARAM_SWITCH) {
    json_number(json, "minimum", spec->least);
    json_number(json, "maximum", spec->most);
  }
  json_bool(json, "live", !spec->restart);
  json_text(json, "help", spec->help);
  json_close(json, '}');
}

static void write_departure(Json *json, const Departure *departure) {
  json_open_flat(json, NULL, '{');
  json_text(json, "paper", departure->paper);
  json_text(json, "ours", departure->ours);
  json_text(json, "parameter", departure->param);
  json_text(json, "value", departure->value);
  json_close(json, '}');
}

static void write_algorithm(Json *json, const Algorithm *algorithm) {
  json_text(json, "name", algorithm->name);
  json_text(json, "title", algorithm->title);
  json_text(json, "summary", algorithm->summary);
  json_text(json, "citation", algorithm->citation);
  json_bool(json, "takes_reals", algorithm->takes_reals);
  json_bool(json, "takes_bits", algorithm->takes_bits);
  json_whole(json, "generations", algorithm->generations);
  json_open(json, "parameters", '[');
  for (size_t i = 0; i < algorithm->param_count; i++) write_param(json, &algorithm->params[i]);
  json_close(json, ']');
  json_open_flat(json, "phases", '[');
  for (size_t i = 0; i < algorithm->phase_count; i++)
    json_text(json, NULL, algorithm->phases[i].name);
  json_close(json, ']');
  json_open(json, "departures", '[');
  for (size_t i = 0; i < algorithm->departure_count; i++)
    write_departure(json, &algorithm->departures[i]);
  json_close(json, ']');
}

static const char *domains_of(const Algorithm *algorithm) {
  if (!algorithm->takes_bits) return "real numbers";
  return algorithm->takes_reals ? "real numbers and bits" : "bits";
}

static void print_param(const ParamSpec *spec) {
  printf("  %s = %s  (", spec->name, param_format(spec, spec->initial).text);
  if (spec->symbol != NULL) printf("%s; ", spec->symbol);
  fputs(param_describe_range(spec).text, stdout);
  if (spec->restart) fputs("; needs a restart", stdout);
  printf(")\n      %s\n", spec->help);
}

static void print_departures(const Algorithm *algorithm) {
  if (algorithm->departure_count > 0) puts("\nDepartures from the paper:");
  for (size_t i = 0; i < algorithm->departure_count; i++) {
    const Departure *departure = &algorithm->departures[i];
    if (departure->param != NULL)
      printf("  --set %s=%s runs it as printed\n", departure->param, departure->value);
    else
      puts("  Our reading");
    printf("      Paper: %s\n      Here:  %s\n", departure->paper, departure->ours);
  }
}

static void print_algorithm(const Algorithm *algorithm) {
  printf("%s: %s\n%s.\nSource: %s\n", algorithm->name, algorithm->title, algorithm->summary,
         algorithm->citation);
  printf("Works on %s; runs %" PRIu64
         " generations by default.\n\nParameters (--set NAME=VALUE):\n",
         domains_of(algorithm), algorithm->generations);
  for (const ParamSpec *spec = algorithm->params; spec < algorithm->params + algorithm->param_count;
       spec++)
    print_param(spec);
  puts("\nPhases:");
  for (const Phase *phase = algorithm->phases; phase < algorithm->phases + algorithm->phase_count;
       phase++) {
    printf("  %s: %s", phase->name, phase->title);
    if (phase->when == WHEN_STARTING) fputs(" (generation 0 only)", stdout);
    putchar('\n');
    for (size_t i = 0; i < PHASE_MOST_LINES && phase->code[i].text != NULL; i++)
      printf("      %s\n", phase->code[i].text);
  }
  print_departures(algorithm);
}

static void write_problem(Json *json, const Problem *problem) {
  const Optimum *optimum = &problem->optimum;
  json_text(json, "name", problem->info->name);
  json_text(json, "title", problem->title);
  json_text(json, "formula", problem->formula);
  json_text(json, "domain", problem->domain == DOMAIN_REAL ? "real" : "bits");
  json_whole(json, "dimensions", problem->dimensions);
  json_bool(json, "maximize", problem->maximize);
  json_number(json, "optimum", optimum->kind == OPTIMUM_EXACT ? optimum->value : NAN);
  json_number(json, "bound", optimum->value);
  if (optimum->point != NULL) json_numbers(json, "optimum_at", optimum->point, problem->dimensions);
  if (problem->domain == DOMAIN_REAL) {
    json_numbers(json, "lower", problem->lower, problem->dimensions);
    json_numbers(json, "upper", problem->upper, problem->dimensions);
  }
  problem_write_instance(problem, json);
  const InputReport input = problem_tell_input(problem);
  if (input.read.text[0] != '\0') json_text(json, "read", input.read.text);
  if (input.warning.text[0] != '\0') json_text(json, "warning", input.warning.text);
}

static void print_problem(const Problem *problem) {
  enum { MOST_SHOWN = 8 };
  const Optimum *optimum = &problem->optimum;
  Text formula = {0};
  text_clean(formula.text, sizeof formula.text, problem->formula);
  const char *goal = problem->maximize ? "maximise" : "minimise";
  printf("%s: %s\n%s.\n%-13s %s\n", problem->info->name, problem->title, problem->info->summary,
         goal, formula.text);
  const uint32_t shown = min_u32(problem->dimensions, MOST_SHOWN);
  for (uint32_t i = 0; problem->domain == DOMAIN_REAL && i < shown; i++) {
    printf("x%-12u %s to %s", i + 1, number_short(problem->lower[i], 9).text,
           number_short(problem->upper[i], 9).text);
    if (optimum->point != NULL) printf(", best at %s", number_short(optimum->point[i], 9).text);
    putchar('\n');
  }
  if (problem->domain == DOMAIN_REAL && shown < problem->dimensions)
    puts("...           (--json lists every variable)");
  const InputReport input = problem_tell_input(problem);
  if (input.read.text[0] != '\0') printf("%-13s %s\n", "read", input.read.text);
  if (input.warning.text[0] != '\0') printf("%-13s %s\n", "warning", input.warning.text);
  problem_print_instance(problem, stdout);
  if (optimum->kind == OPTIMUM_EXACT)
    printf("optimum       %s\n", number_short(optimum->value, 15).text);
  else
    puts("optimum       unknown");
  if (optimum->kind == OPTIMUM_BOUND)
    printf("bound         %s (nothing does better)\n", number_short(optimum->value, 15).text);
}

static bool run(const Options *options, Status *status) {
  const char *name = options_get(options, "algorithm");
  if ((name != NULL) == (options_first_of(options, setup_problem_options) != NULL))
    return STATUS_MISUSE(status, "describe takes either a method (-a NAME) or a problem (-p NAME)");
  ProblemOptions wanted;
  const Algorithm *algorithm = name != NULL ? algorithm_find(name, status) : NULL;
  Problem *problem = name == NULL && options_to_problem(options, NULL, &wanted, status)
                         ? problem_create(&wanted, status)
                         : NULL;
  if (algorithm == NULL && problem == NULL) return false;
  if (options_get(options, "json") != NULL) {
    Json json = {.out = stdout};
    json_open(&json, NULL, '{');
    if (algorithm != NULL)
      write_algorithm(&json, algorithm);
    else
      write_problem(&json, problem);
    json_close(&json, '}');
  } else if (algorithm != NULL) {
    print_algorithm(algorithm);
  } else {
    print_problem(problem);
  }
  problem_release(problem);
  return true;
}

const Command describe_command = {
    .name = "describe",
    .usage = "describe -a NAME | PROBLEM-OPTIONS [--json]",
    .summary = "Show a method's parameters, or a problem's box and optimum",
    .tables = {describe_options, setup_problem_options, json_options},
    .most_operands = 0,
    .run = run,
};

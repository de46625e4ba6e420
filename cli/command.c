#include "cli/command.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "algos/setup_options.h"
#include "base/file.h"
#include "base/nearest.h"
#include "base/text.h"

const Command *const commands[] = {
    &visualize_command, &lesson_command, &practice_command,  &mark_command, &run_command,
    &bench_command,     &tune_command,   &reproduce_command, &eval_command, &describe_command,
    &list_command,      &export_command, &manual_command,    NULL};

const Option json_options[] = {
    {.name = "json", .help = "Print JSON"},
    {0},
};
static const Option help_options[] = {
    {.name = "help", .help = "Show this help", .letter = 'h'},
    {.name = "version", .help = "Show the version", .letter = 'V'},
    {0},
};

Text command_flags(const Option *option) {
  if (option->letter == 0) return text_of("--%s", option->name);
  return text_of("-%c, --%s", option->letter, option->name);
}

static void print_options(const Option *table, FILE *out) {
  for (; table->name != NULL; table++) {
    Text flags = command_flags(table);
    text_add(&flags, " %s", table->value != NULL ? table->value : "");
    fprintf(out, "  %-21s %s\n", flags.text, table->help);
  }
}

static void command_print_help(const Command *command, FILE *out) {
  if (command == &visualize_command) {
    fputs("qscope: watch, step, rewind and tune quantum-inspired evolutionary "
          "algorithms.\n\nUsage:\n",
          out);
    for (const Command *const *next = commands; *next != NULL; next++)
      fprintf(out, "  qscope %s\n      %s\n", (*next)->usage, (*next)->summary);
    fputs("\nSETUP and display options (qscope COMMAND --help lists a command's own):\n", out);
  } else {
    fprintf(out, "Usage: qscope %s\n\n%s.\n\nOptions:\n", command->usage, command->summary);
  }
  for (const Option *const *table = command->tables; *table != NULL; table++)
    print_options(*table, out);
  print_options(help_options, out);
  if (command == &visualize_command)
    fputs("\nTry:\n  qscope -a eqts -p rastrigin -d 6 --shift 1 --set bits=10\n  qscope run -a qea "
          "-p knapsack -d 100 --seed 1\n",
          out);
}

// A first word that is neither an option nor a file must be a command.
static const Command *choose(char **words, size_t count, Status *status) {
  if (count == 0 || words[0][0] == '-') return &visualize_command;
  Nearest nearest = {.typed = words[0]};
  for (const Command *const *next = commands + 1; *next != NULL; next++) {
    if (strcmp((*next)->name, words[0]) == 0) return *next;
    nearest_offer(&nearest, (*next)->name);
  }
  if (strpbrk(words[0], "./") != NULL || access(words[0], F_OK) == 0) return &visualize_command;
  nearest_report(&nearest, "command", status);
  return NULL;
}

static bool names_output(const Option *option) {
  return option->value != NULL &&
         (strcmp(option->value, "OUT") == 0 || strcmp(option->name, "save") == 0 ||
          strcmp(option->name, "trace") == 0);
}

// An output may not replace an input or another output; only a session may replace itself.
static bool check_outputs(const Options *options, Status *status) {
  for (size_t i = 0; i < options->count; i++) {
    const Option *output = options->given[i].option;
    const char *path = options->given[i].value;
    if (!names_output(output)) continue;
    bool clashes = options->operand_count > 0 && file_is_same(path, options->operands[0]);
    for (size_t k = 0; k < options->count; k++) {
      const Option *other = options->given[k].option;
      const bool is_input =
          strcmp(other->name, "file") == 0 ||
          (strcmp(other->name, "resume") == 0 && strcmp(output->name, "save") != 0);
      clashes |= other != output && (is_input || names_output(other)) &&
                 file_is_same(path, options->given[k].value);
    }
    if (clashes)
      return STATUS_MISUSE(
          status, "--%s would overwrite %s, which this command also uses; choose another name",
          output->name, path);
  }
  return true;
}

static bool dispatch(char **words, size_t count, Status *status) {
  const bool wants_help = count > 0 && strcmp(words[0], "help") == 0;
  const Command *command = choose(words + wants_help, count - wants_help, status);
  if (command == NULL) return false;
  const Option *tables[COMMAND_MOST_TABLES + 1] = {help_options};
  memcpy(tables + 1, command->tables, sizeof command->tables);
  const size_t skipped = (size_t)wants_help + (command != &visualize_command);
  Options options;
  if (!options_parse(tables, words + skipped, count - skipped, &options, status)) return false;
  if (wants_help || options_get(&options, "help") != NULL)
    command_print_help(command, stdout);
  else if (options_get(&options, "version") != NULL)
    puts("qscope " QSCOPE_VERSION);
  else if (options.operand_count > command->most_operands)
    return STATUS_MISUSE(status, "unexpected '%s'; usage: qscope %s",
                         options.operands[command->most_operands], command->usage);
  else
    return check_outputs(&options, status) && command->run(&options, status);
  return true;
}

int command_main(char **words, size_t count) {
  signal(SIGPIPE, SIG_DFL); // a closed pipe ends a batch command quietly, whatever the parent set
  signal(SIGXFSZ, SIG_IGN); // a file past its size limit is an error to report
  Status status = {.code = STATUS_OK};
  bool done = dispatch(words, count, &status);
  if ((fflush(stdout) != 0 || ferror(stdout)) && done)
    done = STATUS_FAIL(&status, "cannot write the output: %s", strerror(errno));
  if (done) return STATUS_OK;
  fprintf(stderr, "qscope: %s\n", status.message);
  return (int)status.code;
}

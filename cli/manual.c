// qscope manual: reference material, made from the program's own tables.
#include <string.h>

#include "algos/registry.h"
#include "cli/command.h"
#include "problems/registry.h"
#include "tui/app/actions.h"
#include "tui/features/list.h"

// Escapes what roff or a Markdown table would read as its own.
static void put_escaped(const char *text, const char *special) {
  for (; *text != '\0'; text++) printf(strchr(special, *text) != NULL ? "\\%c" : "%c", *text);
}

static bool is_first_use(const Command *const *command, const Option *table) {
  for (const Command *const *earlier = commands; earlier < command; earlier++)
    for (const Option *const *used = (*earlier)->tables; *used != NULL; used++)
      if (*used == table && table != json_options) return false;
  return true;
}

static void man_item(const char *head, const char *tail, const char *text) {
  fputs(".TP\n\\fB", stdout);
  put_escaped(head, "-\\");
  fputs("\\fR ", stdout);
  put_escaped(tail, "-\\");
  fputs("\n\\&", stdout);
  put_escaped(text, "-\\");
  puts(".");
}

static void print_man(void) {
  puts(".TH QSCOPE 1 \"\" \"qscope " QSCOPE_VERSION
       "\"\n.SH NAME\nqscope \\- watch, step, rewind and tune quantum-inspired evolutionary "
       "algorithms\n.SH SYNOPSIS");
  for (const Command *const *command = commands; *command != NULL; command++)
    man_item("qscope", (*command)->usage, (*command)->summary);
  puts(".SH OPTIONS\nSETUP stands for the first group, up to \\-\\-target.");

  for (const Command *const *command = commands; *command != NULL; command++) {
    printf(".SS qscope %s\n", (*command)->name);
    for (const Option *const *table = (*command)->tables; *table != NULL; table++) {
      for (const Option *option = *table; is_first_use(command, *table) && option->name != NULL;
           option++) {
        man_item(command_flags(option).text, option->value != NULL ? option->value : "",
                 option->help);
      }
    }
  }
  puts(".SH KEYS\nEach action can also be typed at the : prompt.");
  for (ActionGroup group = 0; group < GROUP_COUNT; group++) {
    printf(".SS %s\n", action_group_titles[group]);
    for (size_t i = 0; action_at(all_features, group, i) != NULL; i++) {
      const Action *action = action_at(all_features, group, i);
      Text usage = {0};
      const Text keys = action_keys(all_features, action);
      text_add(&usage, ":%s %s", action->name, action->arguments);
      man_item(keys.text, usage.text, action->help);
    }
  }
  puts(".SH ENVIRONMENT");
  man_item("NO_COLOR", "", "Draw without colour");
  man_item("XDG_STATE_HOME", "",
           "Runs are autosaved in its qscope folder (default ~/.local/state)");
  puts(".SH EXIT STATUS\n0 on success, 2 for wrong usage, 1 for any other failure.\n.SH SEE "
       "ALSO\nThe manual in share/doc/qscope under the same prefix as the program.");
}

static void print_flags(const Command *command) {
  for (const Option *const *table = command->tables; *table != NULL; table++)
    for (const Option *option = *table; option->name != NULL; option++)
      printf("--%s ", option->name);
  fputs("--help", stdout);
}

// Both shells get the same logic; only the way to read the line and to offer words differs.
static void print_completion(bool zsh) {
  puts(zsh ? "#compdef qscope\n_qscope() {\n  local all=\"$words\" first=$words[2] "
             "previous=$words[CURRENT-1] current=$words[CURRENT] place=$((CURRENT-1)) offer="
           : "_qscope() {\n  local all=\"${COMP_WORDS[*]}\" first=${COMP_WORDS[1]} "
             "previous=${COMP_WORDS[COMP_CWORD-1]} current=${COMP_WORDS[COMP_CWORD]} "
             "place=$COMP_CWORD offer=");
  puts("  case $previous in\n"
       "  -a|--algorithm) offer=$(qscope list algorithms | cut -d' ' -f1) ;;\n"
       "  -p|--problem) offer=$(qscope list problems | cut -d' ' -f1) ;;\n"
       "  --set|--sweep) offer=$(qscope describe -a \"$(echo \"$all\" | sed -nE 's/.* "
       "(-a|--algorithm) ([a-z]+).*/\\2/p' | grep . || echo eqts)\" 2>/dev/null | sed -nE 's/^  "
       "([a-z0-9_]+) = .*/\\1=/p') ;;\n"
       "  --theme) offer='dark light' ;;\n"
       "  --figure) offer='screen heatmap convergence bloch' ;;\n"
       "  lesson) offer=$(qscope list lessons | cut -d' ' -f1) ;;\n"
       "  practice) offer=$(qscope list topics | cut -d' ' -f1) ;;\n"
       "  reproduce) offer=$(qscope list tables | cut -d' ' -f1) ;;\n"
       "  list) offer='algorithms problems lessons topics tables figures' ;;\n"
       "  esac");
  fputs("  [ \"$place\" = 1 ] && offer='", stdout);
  for (const Command *const *command = commands + 1; *command != NULL; command++)
    printf("%s ", (*command)->name);
  puts("'\n  case $current in -*) case $first in");
  for (const Command *const *command = commands + 1; *command != NULL; command++) {
    printf("    %s) offer='", (*command)->name);
    print_flags(*command);
    puts("' ;;");
  }
  fputs("    *) offer='", stdout);
  print_flags(&visualize_command);
  puts(" --version' ;;\n  esac ;; esac");
  puts(zsh ? "  case $offer in *=) compadd -S '' -- ${=offer} ;; *) compadd -- ${=offer} || _files "
             ";; esac\n}\n_qscope \"$@\""
           : "  mapfile -t COMPREPLY < <(compgen -W \"$offer\" -- \"$current\")\n  case $offer in "
             "*=) compopt -o nospace 2>/dev/null ;; esac\n  return 0\n}\ncomplete -o default -F "
             "_qscope qscope");
}

static void print_keys(void) {
  for (ActionGroup group = 0; group < GROUP_COUNT; group++) {
    printf("\n### %s\n\n| Key | At the prompt | Does |\n|---|---|---|\n",
           action_group_titles[group]);
    for (size_t i = 0; action_at(all_features, group, i) != NULL; i++) {
      const Action *action = action_at(all_features, group, i);
      const Text keys = action_keys(all_features, action);
      if (keys.text[0] != '\0')
        printf("| `%s` ", keys.text);
      else
        fputs("| ", stdout);
      printf("| `:%s", action->name);
      if (action->arguments[0] != '\0') putchar(' ');
      put_escaped(action->arguments, "|");
      printf("` | %s |\n", action->help);
    }
  }
}

static void print_options(void) {
  for (const Command *const *command = commands; *command != NULL; command++) {
    printf("\n### `qscope %s`\n\n%s.\n", (*command)->usage, (*command)->summary);
    bool headed = false;
    for (const Option *const *table = (*command)->tables; *table != NULL; table++) {
      for (const Option *option = *table; is_first_use(command, *table) && option->name != NULL;
           option++) {
        if (!headed) fputs("\n| Option | Meaning |\n|---|---|\n", stdout);
        headed = true;
        printf("| `%s", command_flags(option).text);
        if (option->value != NULL) {
          putchar(' ');
          put_escaped(option->value, "|");
        }
        printf("` | %s |\n", option->help);
      }
    }
  }
}

static void print_departures(const Algorithm *algorithm) {
  if (algorithm->departure_count == 0) return;
  puts("\n| The paper | By default | As printed |\n|---|---|---|");
  for (size_t i = 0; i < algorithm->departure_count; i++) {
    const Departure *departure = &algorithm->departures[i];
    fputs("| ", stdout);
    put_escaped(departure->paper, "|");
    fputs(" | ", stdout);
    put_escaped(departure->ours, "|");
    if (departure->param != NULL)
      printf(" | `%s=%s` |\n", departure->param, departure->value);
    else
      puts(" | Our reading |");
  }
}

static void print_parameters(void) {
  for (size_t i = 0; i < algorithm_count(); i++) {
    const Algorithm *algorithm = algorithm_at(i);
    printf("\n### `%s`: %s\n\n| Parameter | Default | Range | Meaning |\n|---|---|---|---|\n",
           algorithm->name, algorithm->title);
    for (const ParamSpec *spec = algorithm->params;
         spec < algorithm->params + algorithm->param_count; spec++) {
      const Text range = param_describe_range(spec);
      const char *restart_mark = spec->restart ? "\\*" : "";
      const char *symbol = spec->symbol != NULL ? spec->symbol : "";
      printf("| `%s`%s %s | %s | %s | %s |\n", spec->name, restart_mark, symbol,
             param_format(spec, spec->initial).text, range.text, spec->help);
    }
    print_departures(algorithm);
  }
}

static void print_reference(void) {
  puts("# Reference\n\n`qscope manual reference` writes this page from the program's own "
       "tables.\n\n## Keys and actions");
  print_keys();
  puts(
      "\n## Commands and options\n\nSETUP stands for the first table's options, up to `--target`.");
  print_options();
  puts("\n## Parameters\n\nSet one with `--set NAME=VALUE` or `:set NAME VALUE`. Those marked \\* "
       "need a restart.");
  print_parameters();
  puts("\n## Problems\n\n| Name | Default size | Formula |\n|---|---|---|");
  for (size_t i = 0; i < problem_count(); i++) {
    printf("| `%s` | %u | ", problem_at(i)->name, problem_at(i)->default_dimensions);
    put_escaped(problem_at(i)->formula, "|");
    puts(" |");
  }
}

static bool run(const Options *options, Status *status) {
  enum { MAN, BASH, ZSH, REFERENCE };
  uint32_t kind = REFERENCE;
  if (options->operand_count > 0 &&
      !argument_choice(options->operands[0], "man|bash|zsh|reference", &kind, status))
    return false;
  if (kind == MAN)
    print_man();
  else if (kind == REFERENCE)
    print_reference();
  else
    print_completion(kind == ZSH);
  return true;
}

const Command manual_command = {
    .name = "manual",
    .usage = "manual man|bash|zsh|reference",
    .summary = "Print the manual page, a shell's completion, or the reference tables",
    .tables = {NULL},
    .most_operands = 1,
    .run = run,
};

#include "base/options.h"

#include <ctype.h>
#include <string.h>

#include "base/nearest.h"
#include "base/number.h"
#include "base/text.h"

// `attached` gets a value written in the same word, or NULL.
static const Option *find(const Option *const *tables, const char *word, const char **attached,
                          Status *status) {
  const bool is_long = word[1] == '-';
  const char *start = word + (is_long ? 2 : 1);
  char name[64]; // a name that is cut ends in an ellipsis, and so matches no option
  text_copy_part(name, sizeof name, start, strcspn(start, "="));
  Nearest nearest = {.typed = name};
  const Option *by_letter = NULL;
  for (; *tables != NULL; tables++) {
    for (const Option *option = *tables; option->name != NULL; option++) {
      nearest_offer(&nearest, option->name);
      if (!is_long && option->letter == word[1]) by_letter = option;
      if (!is_long || strcmp(option->name, name) != 0) continue;
      const char *equals = strchr(word, '=');
      *attached = equals != NULL ? equals + 1 : NULL;
      return option;
    }
  }
  *attached = word[2] == '\0' ? NULL : word + 2 + (word[2] == '=');
  if (by_letter != NULL && nearest.distance != 0) return by_letter;
  if (nearest.best == NULL)
    status_set(status, STATUS_USAGE, "unknown option '%s'", word);
  else
    status_set(status, STATUS_USAGE, "unknown option '%s'; did you mean '--%s'?", word,
               nearest.best);
  return NULL;
}

static bool is_option(const char *word) {
  return word[0] == '-' && word[1] != '\0' && word[1] != '.' && !isdigit((unsigned char)word[1]);
}

bool options_parse(const Option *const *tables, char **words, size_t count, Options *options,
                   Status *status) {
  options->count = options->operand_count = 0;
  options->operands = words;
  bool ended = false;
  for (size_t i = 0; i < count; i++) {
    if (!ended && strcmp(words[i], "--") == 0) {
      ended = true;
      continue;
    }
    if (ended || !is_option(words[i])) {
      words[options->operand_count++] = words[i];
      continue;
    }
    const char *value = NULL;
    const Option *option = find(tables, words[i], &value, status);
    if (option == NULL) return false;
    if (option->value == NULL && value != NULL)
      return STATUS_MISUSE(status, "--%s takes no value", option->name);
    if (option->value != NULL && value == NULL && i + 1 == count)
      return STATUS_MISUSE(status, "--%s needs a value: --%s %s", option->name, option->name,
                           option->value);
    if (options->count == OPTIONS_MOST)
      return STATUS_MISUSE(status, "more than %d options", OPTIONS_MOST);
    if (value == NULL) value = option->value != NULL ? words[++i] : "";
    options->given[options->count].option = option;
    options->given[options->count].value = value;
    options->count++;
  }
  return true;
}

const char *options_get(const Options *options, const char *name) {
  for (size_t i = options->count; i-- > 0;)
    if (strcmp(options->given[i].option->name, name) == 0) return options->given[i].value;
  return NULL;
}

const Option *options_first_of(const Options *options, const Option *table) {
  for (; table->name != NULL; table++)
    if (options_get(options, table->name) != NULL) return table;
  return NULL;
}

bool options_count(const Options *options, const char *name, uint64_t least, uint64_t most,
                   uint64_t *value, Status *status) {
  const char *text = options_get(options, name);
  if (text == NULL || (number_parse_count(text, value) && *value >= least && *value <= most))
    return true;
  return STATUS_MISUSE(status, "--%s takes a whole number from %s to %s, not '%s'", name,
                       number_grouped(least).text, number_grouped(most).text, text);
}

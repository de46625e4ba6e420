#include "base/expression/noise.h"

#include <string.h>

#include "base/common.h"

static bool begins(const char *at, const char *text) {
  return strncmp(at, text, strlen(text)) == 0;
}

// Of the layout at `at`, or 0. Environments such as cases have a meaning, so they are not here.
static size_t layout_length(const char *at) {
  static const char *const marks[] = {"\\\\", "\\[", "\\]", "\\(", "\\)", "&", "\\nonumber"};
  static const char *const environments[] = {"\\begin{align", "\\end{align", "\\begin{equation",
                                             "\\end{equation"};
  for (size_t i = 0; i < COUNT_OF(marks); i++)
    if (begins(at, marks[i])) return strlen(marks[i]);
  for (size_t i = 0; i < COUNT_OF(environments); i++)
    if (begins(at, environments[i]) && strchr(at, '}') != NULL) return strcspn(at, "}") + 1;
  return 0;
}

static size_t docstring_length(const char *at) {
  const char *close = begins(at, "\"\"\"") ? strstr(at + 3, "\"\"\"") : NULL;
  return close == NULL ? 0 : (size_t)(close + 3 - at);
}

// NULL if there are only blanks.
static char *last_mark(char *text) {
  size_t length = strlen(text);
  while (length > 0 && strchr(" \t\r\n", text[length - 1]) != NULL) length--;
  return length == 0 ? NULL : &text[length - 1];
}

// Wikipedia's braces around the whole.
static void blank_outer_braces(char *text) {
  char *first = text + strspn(text, " \t\r\n");
  char *last = last_mark(text);
  if (!begins(first, "{\\displaystyle") || *last != '}') return;
  *first = ' ';
  *last = ' ';
}

// There, % starts a comment. R's "function (x)" is not MATLAB's "function y = f(x)".
static bool is_matlab(const char *text) {
  const char *first = text + strspn(text, " \t\r\n");
  return strstr(text, "@(") != NULL || *first == '%' ||
         (begins(first, "function ") && !begins(first, "function ("));
}

void blank_noise(char *text) {
  bool latex = false;
  for (const char *at = strchr(text, '\\'); at != NULL; at = strchr(at + 1, '\\'))
    latex |= at[1] != '\n' && at[1] != '\r';
  const bool matlab = is_matlab(text);
  for (char *at = text; *at != '\0'; at++) {
    const bool line_start = at == text || at[-1] == '\n';
    const bool import = line_start && (begins(at, "import ") || begins(at, "from "));
    size_t length = docstring_length(at);
    if (import || *at == '#' || (*at == '%' && matlab))
      length = strcspn(at, "\n");
    else if (begins(at, "\\\n") || begins(at, "\\\r"))
      length = 2;
    else if (begins(at, "&&"))
      at++;
    else if (latex && length == 0)
      length = layout_length(at);
    memset(at, ' ', length);
  }
  if (latex) blank_outer_braces(text);
}

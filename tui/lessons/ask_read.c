// The directives that make a page's question.
#include <string.h>

#include "tui/lessons/ask.h"

typedef struct {
  Text before, after;
} Halves;

// Either side of the first `divider`, trimmed. With none, all is before it.
static Halves halves(const char *text, const char *divider) {
  const char *at = strstr(text, divider);
  Text before = text_of("%.*s", (int)(at != NULL ? (size_t)(at - text) : strlen(text)), text);
  Text after = text_of("%s", at != NULL ? at + strlen(divider) : "");
  return (Halves){.before = text_of("%s", text_trim(before.text)),
                  .after = text_of("%s", text_trim(after.text))};
}

static bool keep(char *out, size_t size, const char *text, Status *status) {
  return text_copy(out, size, text) ||
         STATUS_FAIL(status, "'%.30s…' is longer than %zu bytes", text, size - 1);
}

static bool begin(LessonQuestion *question, AskKind kind, uint32_t line, Status *status) {
  if (question->kind != ASK_NONE)
    return STATUS_FAIL(status, "a page takes one answer: @choice lines, a @number or a @select");
  question->kind = kind;
  question->line = line;
  return true;
}

bool ask_add_choice(LessonQuestion *question, const char *text, uint32_t line, Status *status) {
  if (question->kind != ASK_CHOICE && !begin(question, ASK_CHOICE, line, status)) return false;
  if (question->choice_count == ASK_MOST_CHOICES)
    return STATUS_FAIL(status, "a page has at most %d choices", ASK_MOST_CHOICES);
  const Halves parts = halves(text, "|");
  if (parts.before.text[0] == '\0')
    return STATUS_FAIL(status, "@choice takes TEXT, TEXT | right, or TEXT | A < B");
  LessonChoice *choice = &question->choices[question->choice_count++];
  choice->line = line;
  return keep(choice->label, sizeof choice->label, parts.before.text, status) &&
         keep(choice->condition, sizeof choice->condition, parts.after.text, status);
}

bool ask_set_number(LessonQuestion *question, const char *text, uint32_t line, Status *status) {
  if (!begin(question, ASK_NUMBER, line, status)) return false;
  const Halves parts = halves(text, " within ");
  if (parts.after.text[0] == '\0')
    return STATUS_FAIL(status, "@number takes FACT within TOLERANCE, such as p within 0.01");
  if (!answer_read_number(parts.after.text, &question->tolerance, status)) {
    status_prefix(status, "the tolerance");
    return false;
  }
  // A percentage could be meant as a share of the answer, or as so many hundredths.
  if (question->tolerance.value < 0 || question->tolerance.unit == ANSWER_PERCENT)
    return STATUS_FAIL(status, "the tolerance is a distance from 0 up, such as 0.01 or 1°");
  return keep(question->right, sizeof question->right, parts.before.text, status);
}

bool ask_set_select(LessonQuestion *question, const char *text, uint32_t line, Status *status) {
  return begin(question, ASK_SELECTION, line, status) &&
         keep(question->right, sizeof question->right, text, status);
}

bool ask_add_slip(LessonQuestion *question, const char *text, uint32_t line, Status *status) {
  if (question->kind == ASK_NONE)
    return STATUS_FAIL(status, "@wrong comes after the page's @choice, @number or @select");
  if (question->slip_count == ASK_MOST_SLIPS)
    return STATUS_FAIL(status, "a page has at most %d @wrong lines", ASK_MOST_SLIPS);
  const Halves parts = halves(text, "|");
  if (parts.before.text[0] == '\0' || parts.after.text[0] == '\0')
    return STATUS_FAIL(status, "@wrong takes ANSWER | WORDS");
  LessonSlip *slip = &question->slips[question->slip_count++];
  slip->line = line;
  return keep(slip->answer, sizeof slip->answer, parts.before.text, status) &&
         keep(slip->words, sizeof slip->words, parts.after.text, status);
}

#include "tui/practice/gift.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "tui/practice/topics.h"

// Text is HTML inside GIFT, so it is escaped for both. Moodle also takes a bare "->" among short
// answers for a matching question, which the entity for ">" prevents.
static void write_escaped(FILE *out, const char *text) {
  for (; *text != '\0'; text++) {
    if (*text == '&')
      fputs("&amp;", out);
    else if (*text == '<')
      fputs("&lt;", out);
    else if (*text == '>')
      fputs("&gt;", out);
    else if (*text == '\\')
      fputs("&\\#92;", out);
    else if (*text == '\n')
      fputs("\\n", out); // a blank line would end the question
    else if (strchr("~=#{}:", *text) != NULL)
      fprintf(out, "\\%c", *text);
    else
      fputc(*text, out);
  }
}

// Questions hold tables, whose columns line up only in a fixed font.
static void write_block(FILE *out, const char *text) {
  fputs("<pre>", out);
  write_escaped(out, text);
  fputs("</pre>", out);
}

static bool is_numerical(const Question *question) {
  return question->kind != QUESTION_BITS && question->kind != QUESTION_CHOICE;
}

// Moodle reads fewer forms of an answer than the practice screen does.
static const char *form_of_answer(const Question *question) {
  if (question->kind == QUESTION_ANGLE) return "Type the angle in degrees, as a number alone.";
  if (question->kind == QUESTION_BITS) return "Type the bits with no blanks between them.";
  return "Type a plain number, not a fraction or a percentage.";
}

static void write_value(FILE *out, const Question *question, double value) {
  if (!is_numerical(question)) {
    write_escaped(out, question_answer_text(question, value).text);
    return;
  }
  const double scale = question->kind == QUESTION_ANGLE ? 180 / M_PI : 1;
  fprintf(out, "%s:%s", number_fixed(value * scale, 6).text,
          number_fixed(question->tolerance * scale, 6).text);
}

static void write_slip(FILE *out, const Slip *slip) {
  fputs("#A known slip\\: ", out);
  write_escaped(out, slip->name);
}

static void write_typed_answers(FILE *out, const Question *question) {
  fputs("  =", out);
  write_value(out, question, question->right);
  fputc('\n', out);
  for (uint32_t i = 0; i < question->slip_count; i++) {
    fputs("  =%0%", out);
    write_value(out, question, question->slips[i].value);
    write_slip(out, &question->slips[i]);
    fputc('\n', out);
  }
}

static void write_choices(FILE *out, const Question *question) {
  for (uint32_t choice = 0; choice < question->choice_count; choice++) {
    fputs(choice == (uint32_t)question->right ? "  =" : "  ~", out);
    write_escaped(out, question->choices[choice]);
    for (uint32_t i = 0; i < question->slip_count; i++)
      if (choice == (uint32_t)question->slips[i].value) write_slip(out, &question->slips[i]);
    fputc('\n', out);
  }
}

static void write_question(FILE *out, const Question *question) {
  fprintf(out, "::%s %u::[html]", question->topic->name, question->number);
  write_block(out, question->text.text);
  if (question->kind != QUESTION_CHOICE) fprintf(out, "<p>%s</p>", form_of_answer(question));
  fputs(is_numerical(question) ? "{#\n" : "{\n", out);
  if (question->kind == QUESTION_CHOICE)
    write_choices(out, question);
  else
    write_typed_answers(out, question);
  fputs("  ####", out);
  write_block(out, question->working.text);
  fputs("\n}\n\n", out);
}

void gift_write(FILE *out, const Question *questions, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (i == 0 || questions[i].topic != questions[i - 1].topic)
      fprintf(out, "$CATEGORY: qscope/%s\n\n", questions[i].topic->name);
    write_question(out, &questions[i]);
  }
}

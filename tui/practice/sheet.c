#include "tui/practice/sheet.h"

#include <string.h>

#include "tui/practice/topics.h"

Text sheet_question(const Question *question) {
  Text text = question->text;
  size_t length = strlen(text.text);
  while (length > 0 && text.text[length - 1] == '\n') text.text[--length] = '\0';
  for (uint32_t i = 0; i < question->choice_count; i++)
    text_add(&text, "\n  %c) %s", (char)('a' + i), question->choices[i]);
  return text;
}

static void write_indented(FILE *out, const char *lines) {
  while (*lines != '\0') {
    const size_t length = strcspn(lines, "\n");
    if (length > 0) fprintf(out, "    %.*s", (int)length, lines);
    fputc('\n', out);
    lines += length + (lines[length] == '\n');
  }
}

static void write_key(FILE *out, const Question *question) {
  fprintf(out, "\n%2u. %s\n", question->number,
          question_answer_text(question, question->right).text);
  write_indented(out, question->working.text);
  for (uint32_t i = 0; i < question->slip_count; i++) {
    const Slip *slip = &question->slips[i];
    fprintf(out, "    Slip %s: %s\n", question_answer_text(question, slip->value).text, slip->name);
  }
}

void sheet_write(FILE *out, const char *student, const Question *questions, size_t count) {
  const bool named = student[0] != '\0';
  fprintf(out, "Worksheet\n\nName: %s\n", named ? student : "______________________________");
  for (size_t i = 0; i < count; i++) {
    fprintf(out, "\n%2u. %s\n\n", questions[i].number, questions[i].topic->title);
    write_indented(out, sheet_question(&questions[i]).text);
    fputs("\n    Answer: ____________________\n", out);
  }
  fprintf(out, "\f\nAnswer key%s%s\n", named ? " for " : "", student);
  for (size_t i = 0; i < count; i++) write_key(out, &questions[i]);
}

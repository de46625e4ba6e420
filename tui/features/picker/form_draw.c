#include "algos/registry.h"
#include "tui/features/picker/form.h"
#include "tui/words/words.h"

static bool is_required(Pick row) {
  const ProblemField *field = form_row(row).field;
  return field != NULL && field->required;
}

static bool has_own_rows(const Picker *picker) {
  for (Pick row = PICK_OWN; row < PICK_DIMENSIONS; row++)
    if (form_shows(picker, row)) return true;
  return false;
}

// Every name is in sight. Returns the row after them.
static int32_t draw_choices(const Picker *picker, Pane pane, int32_t y, Pick row) {
  int32_t x = 0;
  for (uint32_t i = 0; i < form_choice_count(row); i++) {
    const bool fits =
        row != PICK_ALGORITHM || algorithm_fits(algorithm_at(i), form_problem(picker)->domain);
    if (x + pane_measure(pane, form_choice_name(row, i)) + 2 > pane.width) x = 0, y++;
    const Style style = i == picker->choices[row]
                            ? (Style){fits ? INK_ACCENT : INK_BAD, .bold = true, .reverse = true}
                            : INKED(!fits                   ? INK_FAINT
                                    : row == picker->chosen ? INK_TEXT
                                                            : INK_DIM);
    x = pane_print(pane, x, y, style, " %s ", form_choice_name(row, i));
  }
  return y + 1;
}

static void draw_about(const Picker *picker, Pane pane) {
  const Algorithm *algorithm = algorithm_at(picker->choices[PICK_ALGORITHM]);
  const ProblemInfo *problem = form_problem(picker);
  Text words = {0};
  if (picker->chosen == PICK_ALGORITHM)
    text_add(&words, EMPHASIS "%s." EMPHASIS " %s.", algorithm->title, algorithm->summary);
  else if (picker->chosen == PICK_PROBLEM)
    text_add(&words, EMPHASIS "%s." EMPHASIS " %s: %s", problem->title, problem->summary,
             problem->formula);
  else
    text_add(&words, "%s", form_row(picker->chosen).help);
  if (picker->chosen <= PICK_PROBLEM && !algorithm_fits(algorithm, problem->domain))
    text_add(&words, " (%s does not work on bits.)", algorithm->name);
  pane_wrap(pane_part(pane, 1, 0, pane.width - 2, pane.height), 0, PLAIN, words.text);

  pane_footer(pane, "qscope %s", form_options(picker).text);
}

void form_draw(const Picker *picker, Pane pane) {
  enum { LABEL_WIDTH = 15 };

  const int32_t width = min_i32(pane.width, 110), height = min_i32(pane.height, 30);
  pane = pane_part(pane, (pane.width - width) / 2, (pane.height - height) / 2, width, height);
  const Pane form = pane_frame(pane_part(pane, 0, 0, width, height - 4), INKED(INK_ACCENT), false);
  const Pane fields = pane_part(form, LABEL_WIDTH, 0, form.width - LABEL_WIDTH - 1, form.height);
  pane_title(form, "A new run");
  int32_t y = 0;
  for (Pick row = form.height < 16 ? picker->chosen : 0; row < PICK_COUNT; row++) {
    if (!form_shows(picker, row)) continue;
    const bool chosen = row == picker->chosen;
    pane_print(form, 0, y, chosen ? BOLD(INK_ACCENT) : PLAIN, "%s %s", chosen ? "▶" : " ",
               form_row(row).label);
    if (form_row(row).typed) {
      pane_fill(pane_part(fields, 0, y, fields.width, 1),
                pane.canvas->look.depth == COLOURS_RICH ? ' ' : '_',
                (Style){INK_DIM, .paper = chosen ? INK_CHOSEN : INK_BAR});
      if (picker->lines[row].text[0] == '\0' && !is_required(row))
        pane_text(fields, 1, y, (Style){INK_DIM, .paper = chosen ? INK_CHOSEN : INK_BAR},
                  "optional");
      line_draw(&picker->lines[row], pane_part(fields, 1, y++, fields.width - 1, 1),
                (Style){.paper = chosen ? INK_CHOSEN : INK_BAR}, chosen);
    } else {
      y = draw_choices(picker, fields, y, row);
    }
    y += row <= PICK_PROBLEM || form.height > 22 || (form.height > 16 && !has_own_rows(picker));
  }
  draw_about(picker, pane_frame(pane_part(pane, 0, height - 4, width, 4), INKED(INK_FAINT), false));
}

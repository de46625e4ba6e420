#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "studies/papers/figure_plot.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

START_TEST(every_line_of_every_figure_is_a_valid_set_up) {
  Status status;
  PaperFigure *figure = paper_figure_load((size_t)_i, &status);
  ck_assert(figure != NULL && figure->part_count > 0 && figure->claim[0] != '\0');
  for (const FigurePart *part = figure->parts; part < figure->parts + figure->part_count; part++) {
    for (size_t i = 0; i < part->line_count; i++) {
      Setup setup;
      ck_assert(setup_parse(part->lines[i].options, false, &setup, &status));
      setup_release(&setup);
    }
  }
  free(figure);
}

START_TEST(an_average_is_that_of_the_runs_on_any_number_of_threads) {
  Status status;
  Setup setup;
  ck_assert(setup_parse("-a qea -p sphere -d 3 --generations 20 --seed 1", false, &setup, &status));
  AveragePlan plan = {.setup = &setup, .generations = 20, .runs = 5, .jobs = 1};
  Average one;
  Average three;
  ck_assert(average_runs(&plan, &one, &status));
  plan.jobs = 3;
  ck_assert(average_runs(&plan, &three, &status));
  ck_assert_mem_eq(&one, &three, sizeof one);
  double sum = 0;
  for (uint32_t i = 0; i < 5; i++) {
    Run *run = run_new(&setup, &status);
    run_to_end(run);
    sum += run->state->best_value;
    run_free(run);
    setup.seed++;
  }
  ck_assert_double_eq_tol(one.y[QUANTITY_BEST][20], sum / 5, 1e-9);
  setup_release(&setup);
}

// Han and Kim's Figure 6: the entropy ends at that of a coin with the chance ε.
START_TEST(the_entropies_end_in_the_order_of_epsilon_in_both_pictures) {
  Status status;
  PaperFigure *figure = paper_figure_load(1, &status);
  figure->runs = 2;
  ck_assert(paper_figure_measure(figure, 1, 1, &status));
  const FigurePart *part = &figure->parts[0];
  ck_assert_double_eq_tol(part->lines[2].average.y[QUANTITY_ENTROPY][200], 0.2864, 0.01);
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  figure_print_plot(part, &part->plots[0], out);
  figure_write_svg(figure, out);
  fclose(out);
  const char *high = strstr(text, "+\n");
  const char *middle = strstr(text, "○\n");
  ck_assert(high != NULL && high < middle && middle < strstr(text, "●\n"));
  const char *at = text;
  double ends[3];
  for (size_t i = 0; i < 3; i++) {
    at = strstr(strstr(at, "<polyline"), "\"/>");
    const char *comma = at;
    while (*comma != ',') comma--;
    ends[i] = strtod(comma + 1, NULL);
  }
  double values[3];
  for (size_t i = 0; i < 3; i++) values[i] = part->lines[i].average.y[QUANTITY_ENTROPY][200];
  ck_assert_double_lt(ends[2], ends[0]);
  ck_assert_double_eq_tol((ends[0] - ends[1]) / (ends[0] - ends[2]),
                          (values[0] - values[1]) / (values[0] - values[2]), 0.005);
  free(text);
  free(figure);
}

SUITE(EACH(every_line_of_every_figure_is_a_valid_set_up, paper_figure_count()),
      ONCE(an_average_is_that_of_the_runs_on_any_number_of_threads),
      ONCE(the_entropies_end_in_the_order_of_epsilon_in_both_pictures))

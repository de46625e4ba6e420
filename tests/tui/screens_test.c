// What the screens show.
#include <stdio.h>

#include "algos/registry.h"
#include "tests/support/runs.h"
#include "tests/support/screens.h"
#include "tui/features/home/home.h"

static void assert_no_panel_is_blank(App *app) {
  const char *text = screen_of(app);
  const Layout layout = app_layout(app);
  for (const Panel *panel = layout.panels; panel < layout.panels + layout.count; panel++) {
    size_t inked = 0;
    for (int32_t y = 1; y < panel->height - 1; y++)
      for (int32_t x = 1; x < panel->width - 1; x++)
        inked += canvas_cell(&app->canvas, panel->x + x, 2 + panel->y + y)->glyph != ' ';
    if (inked < 5) ck_abort_msg("%s is blank:\n%s", panel->view->name, text);
  }
  if (app->canvas.lines_lost > 0 || strstr(text, "nan") != NULL || strstr(text, "\n gen ") == NULL)
    ck_abort_msg("clipped, or no generation:\n%s", text);
}

START_TEST(no_screen_is_blank_or_clipped_for_any_method) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  act(app, "set generations 8");
  for (int32_t step = 0; step < 12; step++) {
    app->width = step % 4 == 1 ? 160 : 80;
    app->height = step % 4 == 1 ? 48 : 24;
    for (uint32_t screen = 0; screen < SCREEN_COUNT; screen++) {
      const Scene scene = app_scene(app);
      if (!screen_applies(screen, &scene)) continue;
      act(app, "screen %u", screen + 1);
      assert_no_panel_is_blank(app);
    }
    if (step == 10)
      act(app, "goto 8");
    else if (step % 3 == 0)
      act(app, "next-event 3");
    else
      act(app, "next-phase");
  }
  app_free(app);
}

START_TEST(every_event_is_told_in_two_lines) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++) {
    if ((algorithm_events(app->timeline->setup.algorithm) & EVENT_BIT(kind)) == 0) continue;
    act(app, "goto 1");
    act(app, "continue %s", event_name(kind));
    act(app, "screen 2");
    assert_no_panel_is_blank(app);
  }
  app_free(app);
}

START_TEST(basic_colours_keep_text_legible_on_any_background) {
  const Look unknown = {.depth = COLOURS_BASIC};
  const Look dark = {.depth = COLOURS_BASIC, .chosen = true};
  ck_assert_int_eq(style_legible(&unknown, BOLD(INK_ACCENT), 'a').ink, INK_TEXT);
  ck_assert(!style_legible(&unknown, BOLD(INK_GOOD), L'●').bold);
  ck_assert_int_eq(style_legible(&dark, BOLD(INK_ACCENT), 'a').ink, INK_ACCENT);
}

#define DEMO STALLING_DEMO
#define KNAPSACK                                                                                     \
  "-a qea --items 帐篷=6:11,café=7:12,rope=8:13,map=9:14 --capacity 15 --set epsilon=0.01 --set " \
  "stop=cav --set migration=3 --target none --seed 1"

static const struct {
  const char *options; // NULL for the first demo
  const char *keys;
  const char *shows[6];
} sights[] = {
    {NULL,
     "",
     {"gen 0", "Entanglement-QTS · Rastrigin 6-D, shifted · seed 1", "P(1) 0", "1/2",
      "Space to play, or", "paused"}},
    {NULL, "n3", {"α = ", "β = ", "|1⟩", "Why is it here?", "x1 sign"}},
    {NULL,
     ":continue entangle\n2",
     {"✓ kept", "was", "now", "the attempt is kept", "▶   s ← t if f(t) is better"}},
    {NULL, "n2", {"Tabu update", "best", "worst", "▲", "▼", "= tabu"}},
    {NULL, ":continue not\n.2", {"NOT gate fired", "× flipped", "stuck 5/5"}},
    {NULL, ":goto 30\n7f", {"Log: best", "gen 30", "X NOT", "═ entangled"}},
    {NULL, "pjjl", {"How far the tabu update moves", "0.11", "◆"}},
    {NULL, ":set population 20\n", {"needs a restart. Restart now", "r restarts with these"}},
    {KNAPSACK, "pjjjjjjjl", {"unused", "bits: Bits for each real variable", "It has no effect"}},
    {NULL, ":set mu 7\n", {"mu must be a number from 0 to 1, not '7'"}},
    {NULL, ":gto 3\n", {"did you mean 'goto'"}},
    {NULL, ":goto 100\n", {"ended", "100 generations, at the floor"}},
    {NULL, "nM", {"measured 100 times", "the run is untouched"}},
    {NULL, "?", {"Move in time", ":goto", "gen 0"}},
    {NULL, "?\t", {"Bloch sphere", "amplitudes"}},
    {NULL, "nF3", {"α = ", "β = "}},
    {NULL, ":goto 10\n:set mu 0.5\n:goto 20\nu", {"mu = 0.5, so the run is back at gen 10"}},
    {NULL, "n:mark a\nn:mark b\nn\033[5~", {"Bookmark 2/2"}},
    {NULL, ":break migration\n", {"never has the event 'migration'"}},
    {NULL, "9:set mu 0.5\n", {"worse"}},
    {NULL, "Fn", {"Q-bits", "  n  "}},
    {NULL, ":goto 9\n:race qea de pso\n", {"● eqts", "■ qea", "▲ de", "◆ pso", "evals"}},
    {NULL,
     ":set generations 5\n9jjl",
     {"30 seeds", "baseline", "From mu = 0.1 to mu = 0.11", "of pairings"}},
    {NULL,
     ":set generations 5\nA",
     {"entangle off", "not_gate off", "local_search off", "entangled_search off", "shift off"}},
    {"-a eqts -p rastrigin --seed 1",
     "n",
     {"this optimum is the same in every", "Press S to shift"}},
    {"-a qea -p knapsack --seed 1", "5", {"% short"}},
    {"-a qea -p knapsack --seed 1", "6", {"Q-bits 1-21"}},
    {"-a tcqiea -p goldstein-price --seed 1", "4", {"θ  146.1°", "θ 146.1°"}},
    {"-a tpqea -p trap --seed 1", "", {"after 1 evaluation."}},
    {"-a dcqiea -p goldstein-price --seed 1", ":goto 5\n4", {"y   0.000"}},
    {"-a eqts -p onemax --seed 1 --target none", ":goto 1 nudge\n", {"these bits are not numbers"}},
    {"-a qea -p sphere --set population=100 --seed 1",
     "na",
     {"100 individuals × 540 Q-bits, averaged"}},
    {KNAPSACK, "5", {"帐篷", "café", "of 15", "optimum 25", "25: the optimum"}},
    {KNAPSACK,
     ":continue migration\n6",
     {"global migration in this generation", "Prob(b)", "C_av", "entropy", "threshold 0.9702",
      "Hε: 0.01"}},
    {"-a bqpso -p sphere -d 3 --seed 1",
     ":continue spin\n2",
     {"|0⟩", "A pivot", "n axis", "b = ", "θ ", "φ "}},
    {"-a fcqiea -p goldstein-price --seed 1",
     "n4",
     {"Projection without β", "sinθ sinφ sinβ", "★ f"}},
    {"-a qpso -p ackley -d 3 --seed 1", ":continue jump\n2", {"Well of x1, particle 1", "ln(1/"}},
    {"-a de -p ackley -d 3 --seed 1",
     "n5:map 3 1\n)",
     {"x3 across, x1 up, through the best, ×2", "X optimum"}},
    {"-a de -p ackley -d 3 --seed 1", "3", {"has no Q-bits"}},
};

START_TEST(keys_bring_up_what_they_promise) {
  App *app = app_from(sights[_i].options != NULL ? sights[_i].options : DEMO);
  type(app, sights[_i].keys);
  for (size_t i = 0; i < COUNT_OF(sights[_i].shows) && sights[_i].shows[i] != NULL; i++)
    ASSERT_SHOWS(app, sights[_i].shows[i]);
  app_free(app);
}

START_TEST(the_first_demo_entangles_flips_and_settles_within_30_generations) {
  App *app = app_from(NULL);
  type(app, "\n:goto 30\n");
  const Curve *curve = &timeline_branch(app->timeline)->curve;
  uint32_t marks = 0;
  for (size_t i = 0; i < curve->count; i++) marks |= curve->points[i].marks;
  ck_assert((marks & MARK_NOT) != 0 && (marks & MARK_ENTANGLED) != 0 &&
            inspect_convergence(app->timeline->moment.run) > 0.75);
  for (size_t i = 0; demos[i].title != NULL; i++) act(app, "new %s", demos[i].options);
  app_free(app);
}

START_TEST(wide_names_keep_the_columns_aligned) {
  App *app = app_from(KNAPSACK);
  type(app, "5");
  screen_of(app);
  for (int32_t item = 0, column = -1; item < 4; item++) {
    int32_t x = 3;
    while (canvas_cell(&app->canvas, x, 6 + item)->glyph != (uint32_t)('6' + item)) x++;
    ck_assert(item == 0 || x == column);
    column = x;
  }
  app_free(app);
}

START_TEST(an_ascii_look_draws_nothing_else_and_needs_no_stand_in) {
  char options[256];
  if (!sample_options((size_t)_i, options) || _i % SAMPLE_PROBLEMS == 2) return;
  App *app = app_from(options);
  app->look = (Look){COLOURS_NONE, .ascii = true};
  act(app, "set generations 5");
  for (const char *key = "n1234567892>?"; *key != '\0'; key++) {
    type(app, (const char[]){*key, '\0'});
    const char *text = screen_of(app);
    for (const char *at = text; *at != '\0'; at++)
      if (*at < 0 || (*at == '?' && at[-1] == ' ' && at[1] == ' ' && at[2] != 'h' && *key != '?'))
        ck_abort_msg("not plain ASCII:\n%s", text);
  }
  app_free(app);
}

START_TEST(too_small_says_so_and_recovers) {
  App *app = app_from(DEMO);
  app->width = 30;
  ASSERT_SHOWS(app, "Too small");
  app->width = 80;
  ASSERT_SHOWS(app, "Q-bits");
  app_free(app);
}

SUITE(ONCE(basic_colours_keep_text_legible_on_any_background),
      EACH(no_screen_is_blank_or_clipped_for_any_method, sample_count()),
      EACH(every_event_is_told_in_two_lines, sample_count()),
      EACH(keys_bring_up_what_they_promise, COUNT_OF(sights)),
      ONCE(the_first_demo_entangles_flips_and_settles_within_30_generations),
      ONCE(wide_names_keep_the_columns_aligned),
      EACH(an_ascii_look_draws_nothing_else_and_needs_no_stand_in, sample_count()),
      ONCE(too_small_says_so_and_recovers))

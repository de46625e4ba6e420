// The best tour over the edges that the population favours, beside the optimal tour.
#include <math.h>
#include <stdlib.h>

#include "base/number.h"
#include "tui/draw/legend.h"
#include "tui/views/tour_map.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

enum { MOST_VOTERS = 200, WIDTH_FOR_TWO_MAPS = 70, LENGTH_DIGITS = 7 };

#define BEST_STYLE BOLD(INK_ONE)
#define OPTIMAL_STYLE BOLD(INK_GOOD)
#define HALF_STYLE INKED(INK_ZERO)
#define QUARTER_STYLE INKED(INK_DIM)
#define CITY_STYLE BOLD(INK_TEXT)

// How many of the population's tours use each edge, in either direction.
typedef struct {
  uint32_t cities;
  uint32_t voters;
  uint8_t *uses; // see uses_of
} Poll;
_Static_assert(MOST_VOTERS <= UINT8_MAX, "a count of uses is a byte");

static uint8_t *uses_of(const Poll *poll, uint32_t a, uint32_t b) {
  return &poll->uses[(size_t)min_u32(a, b) * poll->cities + max_u32(a, b)];
}

static bool is_used_by(const Poll *poll, uint32_t a, uint32_t b, uint32_t one_in) {
  return poll->voters > 0 && *uses_of(poll, a, b) * one_in >= poll->voters;
}

// The caller frees `uses`. Without memory there are no voters.
static Poll take_poll(const Run *run) {
  const uint32_t n = run->problem->dimensions;
  Poll poll = {.cities = n, .uses = calloc((size_t)n * n, sizeof *poll.uses)};
  const uint32_t solutions = poll.uses != NULL ? inspect_solutions(run) : 0;
  for (uint32_t solution = 0; solution < solutions && poll.voters < MOST_VOTERS; solution++) {
    if (isnan(run->roles[ROLE_VALUES]->reals[solution])) continue;
    double keys[TOUR_MOST_CITIES];
    for (uint32_t city = 0; city < n; city++) keys[city] = inspect_coordinate(run, solution, city);
    Order order;
    order_of_keys(keys, n, &order);
    for (uint32_t place = 0; place < n; place++)
      ++*uses_of(&poll, order.cities[place], order.cities[(place + 1) % n]);
    poll.voters++;
  }
  return poll;
}

static void draw_favoured(const TourMap *map, const Poll *poll) {
  for (uint32_t a = 0; a < poll->cities; a++) {
    for (uint32_t b = a + 1; b < poll->cities; b++) {
      if (is_used_by(poll, a, b, 2))
        tour_map_edge(map, a, b, 2, HALF_STYLE);
      else if (is_used_by(poll, a, b, 4))
        tour_map_edge(map, a, b, 5, QUARTER_STYLE);
    }
  }
}

// The best tour hides the favoured edges that lie under it, so they are counted.
static void draw_agreement(Pane pane, const Poll *poll, const Order *best) {
  uint32_t agreed = 0;
  for (uint32_t place = 0; place < poll->cities; place++)
    agreed += is_used_by(poll, best->cities[place], best->cities[(place + 1) % poll->cities], 2);
  pane_footer(pane, "%u of %u best edges in ≥50%% of %s", agreed, poll->cities,
              words_count(poll->voters, "tour", "tours").text);
}

static Text best_heading(const Run *run) {
  const Optimum *optimum = &run->problem->optimum;
  const double best = run->state->best_value;
  if (isnan(best)) return text_of("no tour yet");
  Text heading = text_of("best %s", number_short(best, LENGTH_DIGITS).text);
  const bool exact = optimum->kind == OPTIMUM_EXACT;
  if (best < optimum->value - optimum->tolerance)
    text_add(&heading, ": below the stated optimum");
  else if (best <= optimum->value + optimum->tolerance)
    text_add(&heading, ": the optimum");
  else if (optimum->value > 0)
    text_add(&heading, ": %s%% over the %s",
             number_short(100 * (best / optimum->value - 1), 3).text,
             exact ? "optimum" : "lower bound");
  return heading;
}

static Pane map_area(Pane side) { return pane_part(side, 1, 1, side.width - 2, side.height - 1); }

static void draw_best(const Run *run, Pane panel, Pane side) {
  const Tour *tour = tour_of(run->problem);
  pane_centre(side, 0, BEST_STYLE, best_heading(run).text);
  TourMap map;
  tour_map_fit(&map, tour, map_area(side));
  const Poll poll = take_poll(run);
  draw_favoured(&map, &poll);
  if (!isnan(run->state->best_value)) {
    Order best;
    order_of_keys(inspect_best_solution(run).x, tour->count, &best);
    tour_map_route(&map, &best, BEST_STYLE);
    if (poll.voters > 0) draw_agreement(panel, &poll, &best);
  }
  free(poll.uses);
  tour_map_cities(&map, CITY_STYLE);
}

static void draw_optimal(const Problem *problem, Pane side) {
  const Tour *tour = tour_of(problem);
  const Text heading =
      text_of("optimal %s%s", number_short(problem->optimum.value, LENGTH_DIGITS).text,
              tour->proof == PROOF_SUPPLIED ? ", as supplied" : "");
  pane_centre(side, 0, OPTIMAL_STYLE, heading.text);
  TourMap map;
  tour_map_fit(&map, tour, map_area(side));
  tour_map_route(&map, &tour->optimal, OPTIMAL_STYLE);
  tour_map_cities(&map, CITY_STYLE);
}

static Text notes_on(const Tour *tour) {
  Text notes = {0};
  if (!tour->placed)
    text_add(&notes, "No coordinates: the ring is in %s order, not to scale. ",
             tour->proof != PROOF_NONE ? "the optimal" : "the file's");
  if (!tour->symmetric) text_add(&notes, "Direction counts, but is not drawn. ");
  text_add(&notes, "Plain 2-opt: %s after %s tries (medians of %u starts).",
           number_short(tour->two_opt.median, LENGTH_DIGITS).text,
           number_grouped((uint64_t)tour->two_opt.moves).text, tour->two_opt.starts);
  return notes;
}

static void draw(const Scene *scene, Pane pane) {
  const Tour *tour = tour_of(scene->run->problem);
  const bool two_maps = tour->proof != PROOF_NONE && pane.width >= WIDTH_FOR_TWO_MAPS;
  Legend legend = {0};
  legend_list(&legend, CITY_MARK, CITY_STYLE, "city");
  legend_list(&legend, L'─', BEST_STYLE, "best");
  legend_list(&legend, L'╌', HALF_STYLE, "in ≥50% of the tours");
  legend_list(&legend, L'·', QUARTER_STYLE, "in ≥25%");
  if (two_maps) legend_list(&legend, L'─', OPTIMAL_STYLE, "optimal");
  pane = legend_draw(&legend, pane, pane_title(pane, "Tour"));

  const Text notes = notes_on(tour);
  const int32_t note_rows = min_i32(pane_count_lines(pane, notes.text), pane.height / 4);
  const int32_t height = pane.height - note_rows;
  pane_wrap(pane_part(pane, 0, height, pane.width, note_rows), 0, INKED(INK_DIM), notes.text);
  const int32_t width = two_maps ? pane.width / 2 : pane.width;
  draw_best(scene->run, pane, pane_part(pane, 0, 0, width, height));
  if (two_maps) draw_optimal(scene->run->problem, pane_part(pane, width, 0, width, height));
}

const View tour_view = {.name = "tour", .draw = draw, .problem_kind = &tour_kind};

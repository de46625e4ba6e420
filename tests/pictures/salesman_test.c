// The Keys and Tour panels, read back against the run.
#include <math.h>
#include <stdlib.h>

#include "problems/tour/kind.h"
#include "tests/support/shot.h"
#include "tui/draw/glyphs.h"

enum { CITIES = 9 };

static const char *const methods[] = {"qea", "eqts", "de", "qpso", "bqpso", "cmaes"};

static void read_row(Shot shot, const char *label, double numbers[CITIES]) {
  ShotPlace place;
  ASSERT_SHOT(shot, shot_find(shot, label, &place), label);
  ShotLine row = shot_span(shot, 8, place.y, shot.width - 9);
  char *next = row.text;
  for (size_t i = 0; i < CITIES; i++) numbers[i] = strtod(next, &next);
}

START_TEST(the_keys_sort_into_the_tour) {
  App *app = app_from(text_of("-a %s -p tsp -d 9 --seed 2 --target none", methods[_i]).text);
  act(app, "goto 3");
  act(app, "screen 2");
  const Shot shot = shot_of(app, "keys");
  const Scene scene = app_scene(app);
  const uint32_t solution = scene_solution(&scene);
  double keys[CITIES];
  double sorted[CITIES];
  double cities[CITIES];
  read_row(shot, "key ", keys);
  read_row(shot, "sorted", sorted);
  read_row(shot, "tour ", cities);
  Order order;
  Status status;
  ASSERT_OK(order_of_numbers(cities, CITIES, &order, &status), status);
  for (uint32_t i = 0; i < CITIES; i++) {
    ASSERT_SHOT(shot, fabs(keys[i] - inspect_coordinate(scene.run, solution, i)) < 6e-4, "a key");
    ASSERT_SHOT(shot, sorted[i] == keys[order.cities[i]], "each city is under its key");
    ASSERT_SHOT(shot, i == 0 || sorted[i - 1] <= sorted[i], "the keys rise");
  }
  const double length = tour_length(tour_of(scene.run->problem), &order);
  ASSERT_SHOT(shot, shot_number_after(shot, "length ") == length, "the length");
  shot_assert_keyed(shot_zoomed(app, "keys"));
  app_free(app);
}

// The city's mark, found beside its one-letter name in the columns from `left` to `right`.
static ShotPlace find_city(Shot shot, uint32_t name, int32_t left, int32_t right) {
  for (int32_t y = 1; y < shot.height - 1; y++)
    for (int32_t x = left + 1; x < right - 1; x++)
      if (shot_cell(shot, x, y)->glyph == L'•' &&
          (shot_cell(shot, x - 1, y)->glyph == name || shot_cell(shot, x + 1, y)->glyph == name))
        return (ShotPlace){.x = x, .y = y};
  ck_abort_msg("no city %c\n%s", (char)name, shot_text(shot));
  return (ShotPlace){0};
}

// Whether a line in this ink passes two fifths of the way from one city to the other.
static bool is_joined(Shot shot, ShotPlace a, ShotPlace b, uint8_t ink) {
  for (int32_t dy = -1; dy <= 1; dy++) {
    const Cell *cell = shot_cell(shot, (3 * a.x + 2 * b.x) / 5, (3 * a.y + 2 * b.y) / 5 + dy);
    if (glyph_is_braille(cell->glyph) && cell->style.ink == ink) return true;
  }
  return false;
}

START_TEST(the_maps_join_the_cities_of_their_tours) {
  const ScratchPath path = scratch_file("box.csv", "name,x,y\nA,0,0\nB,9,8\nC,9,0\nD,0,8\n");
  App *app = app_from(text_of("-a qea --file %s --seed 1 --target none", path.text).text);
  act(app, "goto 5");
  act(app, "screen 5");
  const Shot shot = shot_of(app, "tour");
  ASSERT_SHOT(shot, shot_number_after(shot, "optimal 3") == 4, "the optimum is 34");
  for (int32_t side = 0; side < 2; side++) {
    const uint8_t ink = shot_key_of(shot, side == 0 ? "best" : "optimal")->style.ink;
    ShotPlace at[4];
    for (uint32_t i = 0; i < 4; i++)
      at[i] = find_city(shot, 'A' + i, side * shot.width / 2, (side + 1) * shot.width / 2);
    ASSERT_SHOT(shot, at[0].x < at[1].x && at[0].y > at[1].y, "x runs right and y up");
    ASSERT_SHOT(shot, is_joined(shot, at[0], at[2], ink) && is_joined(shot, at[3], at[1], ink),
                "the sides are in the tour");
    ASSERT_SHOT(shot, !is_joined(shot, at[0], at[1], ink), "a diagonal is not");
  }
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(cities_without_coordinates_are_said_to_be_on_a_ring) {
  const ScratchPath path = scratch_file("ring.tsp", "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\n"
                                                    "EDGE_WEIGHT_FORMAT: UPPER_ROW\n"
                                                    "EDGE_WEIGHT_SECTION\n9 1 1 1 1 9\n");
  App *app = app_from(text_of("-a de --file %s --seed 1 --target none", path.text).text);
  act(app, "goto 2");
  act(app, "screen 5");
  ASSERT_SHOWS(app, "No coordinates");
  ASSERT_SHOWS(app, "best 4: the optimum");
  ASSERT_SHOWS(app, "4 of 4 best edges");
  app_free(app);
}

SUITE(EACH(the_keys_sort_into_the_tour, COUNT_OF(methods)),
      ONCE(the_maps_join_the_cities_of_their_tours),
      ONCE(cities_without_coordinates_are_said_to_be_on_a_ring))

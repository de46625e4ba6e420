// The graph and its matrix, read back against the solution on show.
#include <stdlib.h>

#include "base/bits.h"
#include "problems/graph/kind.h"
#include "tests/support/shot.h"

static const uint64_t *bits_on_show(const Scene *scene) {
  return field_bits(scene->run->roles[ROLE_SAMPLES], scene_solution(scene));
}

START_TEST(each_node_shows_its_bit_and_its_probability) {
  App *app = app_from("-a qts -p maxcut -d 9 --seed 1 --target none");
  act(app, "goto 20");
  const Shot shot = shot_zoomed(app, "graph");
  const Scene scene = app_scene(app);
  const uint64_t *bits = bits_on_show(&scene);
  ShotPlace places[9];
  for (uint32_t node = 0; node < COUNT_OF(places); node++) {
    const Text label = text_of("%s%u", bits_get(bits, node) ? "●" : "○", node + 1);
    ASSERT_SHOT(shot, shot_find(shot, label.text, &places[node]), label.text);
    const Style heat = style_of_heat(inspect_probability(scene.run, 0, node));
    ASSERT_SHOT(shot, shot_cell(shot, places[node].x, places[node].y)->style.paper == heat.paper,
                "P(1)");
  }
  const Graph *graph = graph_of(scene.run->problem);
  for (size_t e = 0; e < graph->edge_count; e++) {
    if (!graph_counts(graph, graph->edges[e], bits)) continue;
    const ShotPlace from = places[graph->edges[e].from];
    const ShotPlace to = places[graph->edges[e].to];
    bool lit = false;
    for (int32_t near = 0; near < 4; near++)
      lit |= shot_cell(shot, (from.x + to.x) / 2 + near % 2, (from.y + to.y) / 2 + near / 2)
                 ->style.ink == shot_key_of(shot, "cut")->style.ink;
    ASSERT_SHOT(shot, lit, "a cut edge is lit at its middle");
  }
  ck_assert_double_eq(shot_number_after(shot, "value "), graph_value(graph, bits));
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(a_large_graph_is_a_matrix_whose_rows_show_what_is_cut) {
  App *app = app_from("-a qts -p maxcut -d 101 --seed 1");
  act(app, "goto 3");
  const Shot shot = shot_zoomed(app, "graph");
  const Scene scene = app_scene(app);
  const int32_t top = 5; // under the border, the totals, the legend, the numbers and P(1)
  const uint32_t per_row = (uint32_t)strtoul(shot_span(shot, 1, top + 1, 4).text, NULL, 10) - 1;
  const uint32_t room = (uint32_t)shot.width - 7;
  const uint32_t per_column = (101 + room - 1) / room;
  const Graph *graph = graph_of(scene.run->problem);
  for (size_t e = 0; e < graph->edge_count; e++) {
    const Edge edge = graph->edges[e];
    const Cell *cell =
        shot_cell(shot, 6 + (int32_t)(edge.to / per_column), top + (int32_t)(edge.from / per_row));
    ASSERT_SHOT(shot, cell->glyph != ' ', "every edge has a mark");
    if (graph_counts(graph, edge, bits_on_show(&scene)))
      ASSERT_SHOT(shot, cell->style.ink == INK_GOOD, "a cut edge is lit");
  }
  shot_assert_keyed(shot);
  app_free(app);
}

// A sparse graph is drawn with lines, and one of every pair as a matrix.
START_TEST(names_are_shown_and_outlast_their_file) {
  static const char *const names[] = {"Paris", "Lyon", "Le Mans", "Nice",
                                      "Brest", "Metz", "Orléans", "Pau"};
  const bool is_dense = _i == 1;
  Text list = {0};
  for (size_t to = 1; to < COUNT_OF(names); to++)
    for (size_t from = is_dense ? 0 : to - 1; from < to; from++)
      text_add(&list, "%s,%s\n", names[from], names[to]);
  const ScratchPath file = scratch_file(is_dense ? "pairs.csv" : "roads.csv", list.text);
  App *app = app_from(NULL);
  act(app, "new -a qts --file %s --seed 1 --target none", file.text);
  act(app, "goto 3");
  act(app, "save %s.json", file.text);
  ck_assert_int_eq(remove(file.text), 0);
  act(app, "open %s.json", file.text);
  const Shot shot = shot_zoomed(app, "graph");
  const Scene scene = app_scene(app);
  for (uint32_t node = 0; node < COUNT_OF(names); node++) {
    const char *mark = bits_get(bits_on_show(&scene), node) ? "●" : "○";
    const Text label = is_dense ? text_of("%-7s", names[node]) : text_of("%s%s", mark, names[node]);
    ShotPlace place;
    ASSERT_SHOT(shot, shot_find(shot, label.text, &place), label.text);
    if (is_dense)
      ASSERT_SHOT(shot, strtod(shot_span(shot, place.x + 7, place.y, 4).text, NULL) == node + 1,
                  "its row");
  }
  app_free(app);
}

SUITE(EACH(names_are_shown_and_outlast_their_file, 2),
      ONCE(each_node_shows_its_bit_and_its_probability),
      ONCE(a_large_graph_is_a_matrix_whose_rows_show_what_is_cut))

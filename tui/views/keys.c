// One solution's random keys, and the order that sorting them gives.
#include <math.h>

#include "base/number.h"
#include "problems/tour/kind.h"
#include "tui/draw/dots.h"
#include "tui/draw/legend.h"
#include "tui/views/view.h"

enum { LABEL_WIDTH = 7, NARROWEST = 5, WIDEST = 10, TEXT_ROWS = 4 };

#define CHOSEN_STYLE BOLD(INK_ONE)
#define OTHER_STYLE INKED(INK_DIM)

typedef struct {
  const Tour *tour;
  double keys[TOUR_MOST_CITIES];
  Order order;
  uint32_t chosen;      // the city of the selected variable
  int32_t pitch;        // cells from one column to the next
  uint32_t shown;       // columns
  uint32_t first_city;  // in the upper rows
  uint32_t first_place; // in the lower rows
} Sorting;

static bool applies(const Scene *scene) { return scene->run->problem->kind == &tour_kind; }

// Four cells wide, as in .073 or 1.00.
static Text key_text(double key) {
  const long thousandths = lround(clamp_f64(key, -1, 1) * 1000);
  if (thousandths >= 0 && thousandths < 1000) return text_of(".%03ld", thousandths);
  return text_of("%s", number_fixed(key, key < 0 ? 1 : 2).text);
}

static void draw_column(const Sorting *sorting, Pane pane, uint32_t column, uint32_t city,
                        int32_t city_row, int32_t key_row) {
  const int32_t x = LABEL_WIDTH + (int32_t)column * sorting->pitch;
  const Pane cells = pane_part(pane, x, 0, sorting->pitch - 1, pane.height);
  const bool chosen = city == sorting->chosen;
  Style style = chosen ? CHOSEN_STYLE : BOLD(INK_TEXT);
  style.reverse = chosen;
  const Text label =
      sorting->pitch > NARROWEST ? tour_city_label(sorting->tour, city) : text_of("%u", city + 1);
  pane_centre(cells, city_row, style, label.text);
  pane_centre(cells, key_row, chosen ? CHOSEN_STYLE : PLAIN, key_text(sorting->keys[city]).text);
}

// From a city's key to its place in the order, if both are in sight.
static void draw_thread(const Sorting *sorting, Pane gap, uint32_t place, Style style) {
  const uint32_t from = sorting->order.cities[place] - sorting->first_city;
  const uint32_t to = place - sorting->first_place;
  if (from >= sorting->shown || to >= sorting->shown) return; // below 0 wraps round to above
  const double pitch = 2.0 * sorting->pitch;
  const double middle = 2.0 * LABEL_WIDTH + sorting->pitch - 2;
  dots_line(gap, middle + from * pitch, 0, middle + to * pitch, dots_height(gap), 1, style);
}

// Until its last bit is measured, a solution has no keys in this generation.
static bool is_unmeasured(const Scene *scene, uint32_t solution) {
  const Moment *moment = scene->moment;
  if (moment->at.event == WHOLE_PHASE || !scene_phase_had(scene, EVENT_OBSERVE)) return false;
  if (solution != moment->solution) return solution > moment->solution;
  return moment->event.kind == EVENT_OBSERVE &&
         moment->event.where + 1 < scene->run->encoding.length;
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const Tour *tour = tour_of(run->problem);
  const uint32_t n = tour->count;
  const uint32_t solution = scene_solution(scene);
  Sorting sorting = {.tour = tour, .chosen = run_variable_of(run, scene->controls->where)};
  for (uint32_t city = 0; city < n; city++)
    sorting.keys[city] = inspect_coordinate(run, solution, city);
  order_of_keys(sorting.keys, n, &sorting.order);
  uint32_t chosen_place = 0;
  while (chosen_place + 1 < n && sorting.order.cities[chosen_place] != sorting.chosen)
    chosen_place++;

  const int32_t title_end = pane_title(pane, "Keys of solution %u", solution + 1);
  if (is_unmeasured(scene, solution)) {
    pane_note(pane, "Its keys are known once all its bits are measured.");
    return;
  }
  const bool has_threads = pane.height >= TEXT_ROWS + 3;
  if (has_threads) {
    Legend legend = {0};
    legend_list(&legend, L'─', CHOSEN_STYLE, "selected city");
    legend_list(&legend, L'─', OTHER_STYLE, "others");
    pane = legend_draw(&legend, pane, title_end);
  }
  const int32_t room = pane.width - LABEL_WIDTH + 1;
  sorting.pitch = clamp_i32(room / max_i32((int32_t)n, 1), NARROWEST, WIDEST);
  sorting.shown = min_u32(n, (uint32_t)max_i32(room / sorting.pitch, 1));
  sorting.first_city = scroll_to(sorting.chosen, sorting.shown, n);
  sorting.first_place = scroll_to(chosen_place, sorting.shown, n);

  // Where a row is lacking, it is the sorted keys that go: nothing is drawn at row -1.
  const int32_t tour_row = max_i32(pane.height - 1, 2);
  const int32_t sorted_row = pane.height >= TEXT_ROWS ? tour_row - 1 : -1;
  pane_text(pane, 0, 0, INKED(INK_DIM), "city");
  pane_text(pane, 0, 1, INKED(INK_DIM), "key");
  pane_text(pane, 0, sorted_row, INKED(INK_DIM), "sorted");
  pane_text(pane, 0, tour_row, INKED(INK_DIM), "tour");
  for (uint32_t column = 0; column < sorting.shown; column++) {
    const uint32_t visited = sorting.order.cities[sorting.first_place + column];
    draw_column(&sorting, pane, column, sorting.first_city + column, 0, 1);
    draw_column(&sorting, pane, column, visited, tour_row, sorted_row);
  }
  if (has_threads) {
    const Pane gap = pane_part(pane, 0, 2, pane.width, sorted_row - 2);
    for (uint32_t place = 0; place < n; place++) draw_thread(&sorting, gap, place, OTHER_STYLE);
    draw_thread(&sorting, gap, chosen_place, CHOSEN_STYLE);
  }
  Text footer = {0};
  if (sorting.shown < n)
    text_add(&footer, "stops %u-%u/%u  ", sorting.first_place + 1,
             sorting.first_place + sorting.shown, n);
  pane_footer(pane, "%slength %s", footer.text,
              number_short(tour_length(tour, &sorting.order), 7).text);
}

const View keys_view = {
    .name = "keys", .applies = applies, .draw = draw, .steer = STEER_INDIVIDUAL};

// One solution on its graph: each node's bit and P(1), and the edges that count.
#include "tui/views/graph.h"

#include <math.h>

#include "base/bits.h"
#include "problems/graph/kind.h"
#include "tui/draw/dots.h"
#include "tui/views/heat.h"

// Past these, lines would be a tangle.
enum { MOST_EDGES_A_NODE = 3, LEAST_CELLS_A_NODE = 20 };
enum { LEAST_NAME_WIDTH = 4, MOST_NAME_WIDTH = 12 };

EdgeState cut_edge_state(const Cut *cut, Edge edge) {
  if (!graph_counts(cut->graph, edge, cut->bits)) return EDGE_IDLE;
  return (edge.weight > 0) == cut->graph->maximize ? EDGE_GAINS : EDGE_LOSES;
}

const char *cut_state_name(const Cut *cut, EdgeState state) {
  static const char *const of_cut[] = {
      [EDGE_IDLE] = "uncut", [EDGE_GAINS] = "cut", [EDGE_LOSES] = "cut at a loss"};
  static const char *const of_qubo[] = {
      [EDGE_IDLE] = "off", [EDGE_GAINS] = "helps", [EDGE_LOSES] = "hurts"};
  return cut->graph->goal == GRAPH_CUT ? of_cut[state] : of_qubo[state];
}

double cut_probability(const Cut *cut, uint32_t node) {
  return inspect_probability(cut->scene->run, cut->owner, node);
}

// A node's label: the cell of its bit's mark, which its name or its number follows.
typedef struct {
  int32_t x, y;
} Label;

static bool is_free(const Label *labels, uint32_t count, Label wanted, int32_t width) {
  for (uint32_t i = 0; i < count; i++)
    if (labels[i].y == wanted.y && labels[i].x > wanted.x - width && labels[i].x < wanted.x + width)
      return false;
  return true;
}

int32_t graph_name_width(const Graph *graph, Pane pane) {
  int32_t widest = 0;
  for (uint32_t node = 0; graph->names != NULL && node < graph->nodes; node++)
    widest = max_i32(widest, pane_measure(pane, graph->names[node].text));
  return min_i32(widest, MOST_NAME_WIDTH);
}

// The cells that each name may take, so that every label finds a place; 0 to show numbers.
static int32_t room_for_names(const Graph *graph, Pane pane) {
  const int32_t wanted = graph_name_width(graph, pane);
  for (int32_t room = wanted; room >= min_i32(wanted, LEAST_NAME_WIDTH); room--) {
    const int32_t width = 2 + room;
    const int32_t sure_in_a_row = (pane.width + width + 1) / (2 * width + 1);
    if (pane.width >= width && sure_in_a_row * pane.height >= (int32_t)graph->nodes) return room;
  }
  return 0;
}

// Each label takes the free cell nearest to its place, so that none hides another. It has a cell
// before it for a shade or a pointer.
static void place_labels(const Graph *graph, Pane pane, int32_t name_room,
                         Label labels[GRAPH_MOST_PLACED]) {
  NodePlace places[GRAPH_MOST_PLACED];
  graph_place_nodes(graph, places);
  const int32_t digits = pane_measure(pane, number_exact(graph->nodes).text);
  const int32_t width = 2 + (name_room > 0 ? name_room : digits);
  const int32_t last_x = pane.width - width;
  for (uint32_t i = 0; i < graph->nodes; i++) {
    double nearest = INFINITY;
    labels[i] = (Label){.x = 1};
    for (int32_t y = 0; y < pane.height; y++)
      for (int32_t x = 0; x <= last_x; x++) {
        const double dx = x - places[i].x * last_x;
        const double dy = 2 * (y - places[i].y * (pane.height - 1));
        const Label label = {.x = x + 1, .y = y};
        if (dx * dx + dy * dy >= nearest || !is_free(labels, i, label, width + 1)) continue;
        nearest = dx * dx + dy * dy;
        labels[i] = label;
      }
  }
}

static void draw_node(const Cut *cut, Pane pane, uint32_t node, Label label, int32_t name_room) {
  Style style = BOLD(INK_TEXT);
  if (scene_has_qbits(cut->scene)) {
    style = style_of_heat(cut_probability(cut, node));
    if (pane.canvas->look.depth != COLOURS_RICH)
      heat_draw(pane_part(pane, label.x - 1, label.y, 1, 1), cut_probability(cut, node), 0, false);
  }
  pane_put(pane, label.x, label.y, bits_get(cut->bits, node) ? L'●' : L'○', style);
  int32_t end = label.x + 1;
  if (name_room > 0)
    end += pane_text(pane_part(pane, end, label.y, name_room, 1), 0, 0, style,
                     cut->graph->names[node].text);
  else
    end = pane_print(pane, end, label.y, style, "%u", node + 1);
  pane_spot(pane_part(pane, label.x, label.y, end - label.x, 1), SPOT_QBIT, node);
  if (node == cut->scene->controls->where && pane.canvas->look.depth == COLOURS_RICH)
    pane_put(pane, label.x - 1, label.y, L'▶', BOLD(INK_ACCENT));
}

static void draw_network(const Cut *cut, Pane pane) {
  static const struct {
    uint32_t key;
    Ink ink;
    int32_t every;
  } lines[] = {[EDGE_IDLE] = {.key = L'·', .ink = INK_DIM, .every = 3},
               [EDGE_GAINS] = {.key = L'─', .ink = INK_GOOD, .every = 1},
               [EDGE_LOSES] = {.key = L'╌', .ink = INK_BAD, .every = 2}};
  const Graph *graph = cut->graph;
  Legend legend = {0};
  legend_list(&legend, L'○', BOLD(INK_TEXT), "bit 0");
  legend_list(&legend, L'●', BOLD(INK_TEXT), "bit 1");
  bool may_lose = false;
  for (size_t e = 0; e < graph->edge_count; e++)
    may_lose |= (graph->edges[e].weight > 0) != graph->maximize;
  for (EdgeState state = EDGE_IDLE; state <= (may_lose ? EDGE_LOSES : EDGE_GAINS); state++)
    legend_list(&legend, lines[state].key, INKED(lines[state].ink), cut_state_name(cut, state));
  pane = legend_draw(&legend, pane, 0);
  Label labels[GRAPH_MOST_PLACED];
  const int32_t name_room = room_for_names(graph, pane);
  place_labels(graph, pane, name_room, labels);
  // A cell takes the ink of its last line, so the idle edges come first.
  for (EdgeState state = EDGE_IDLE; state <= EDGE_LOSES; state++) {
    for (size_t e = 0; e < graph->edge_count; e++) {
      if (cut_edge_state(cut, graph->edges[e]) != state) continue;
      const Label from = labels[graph->edges[e].from];
      const Label to = labels[graph->edges[e].to];
      dots_stroke(pane, 2 * from.x + 1, 4 * from.y + 2, 2 * to.x + 1, 4 * to.y + 2,
                  lines[state].every, INKED(lines[state].ink));
    }
  }
  for (uint32_t node = 0; node < graph->nodes; node++)
    draw_node(cut, pane, node, labels[node], name_room);
}

// A figure is shown whole or not at all.
static bool add_if_room(Pane pane, int32_t room, Text *line, const char *part) {
  if (pane_measure(pane, line->text) + pane_measure(pane, part) > room) return false;
  text_add(line, "%s", part);
  return true;
}

static void draw_totals(const Cut *cut, Pane pane) {
  const Run *run = cut->scene->run;
  const Optimum *optimum = &run->problem->optimum;
  const int32_t x = pane_print(pane, 0, 0, BOLD(INK_TEXT), "value %s",
                               number_short(graph_value(cut->graph, cut->bits), 6).text);
  Text others = {0};
  const Text best = text_of("; best so far %s", number_short(run->state->best_value, 6).text);
  const Text bound = text_of("; %s %s", optimum->kind == OPTIMUM_EXACT ? "optimum" : "bound",
                             number_short(optimum->value, 6).text);
  if (add_if_room(pane, pane.width - x, &others, best.text))
    add_if_room(pane, pane.width - x, &others, bound.text);
  pane_text(pane, x, 0, PLAIN, others.text);
  Text footer =
      text_of("%u of %zu %s", graph_count_edges(cut->graph, cut->bits), cut->graph->edge_count,
              cut->graph->goal == GRAPH_CUT ? "edges cut" : "terms on");
  const uint32_t chosen = cut->scene->controls->where;
  if (scene_has_qbits(cut->scene)) {
    const Text chance = text_of("; %s has P(1) %.2f", problem_name_of(run->problem, chosen).text,
                                cut_probability(cut, chosen));
    add_if_room(pane, pane.width - 2, &footer, chance.text);
  }
  pane_footer(pane, "%s", footer.text);
}

static bool suits_lines(const Graph *graph, Pane pane) {
  return graph->nodes <= GRAPH_MOST_PLACED &&
         graph->first_link[graph->nodes] <= 2 * MOST_EDGES_A_NODE * graph->nodes &&
         (int32_t)graph->nodes * LEAST_CELLS_A_NODE <= pane.width * pane.height;
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t solution = scene_solution(scene);
  const Cut cut = {.scene = scene,
                   .graph = graph_of(run->problem),
                   .bits = field_bits(run->roles[ROLE_SAMPLES], solution),
                   .owner = solution / (inspect_solutions(run) / inspect_individuals(run))};
  enum { ROOM_FOR_WORDS = 38 }; // beside the scale of colours
  const int32_t title_end =
      pane_title(pane, "%s of %s%u", cut.graph->goal == GRAPH_CUT ? "Cut" : "Terms",
                 pane.width >= ROOM_FOR_WORDS ? "solution " : "#", solution + 1);
  if (scene_has_qbits(scene)) heat_legend(pane, title_end);
  draw_totals(&cut, pane);
  Pane picture = pane_part(pane, 0, 1, pane.width, pane.height - 1);
  picture.framed = false;
  if (suits_lines(cut.graph, picture))
    draw_network(&cut, picture);
  else
    graph_matrix_draw(&cut, picture);
}

const View graph_view = {
    .name = "graph", .draw = draw, .steer = STEER_ITEM, .problem_kind = &maxcut_kind};
const View qubo_view = {
    .name = "qubo", .draw = draw, .steer = STEER_ITEM, .problem_kind = &qubo_kind};

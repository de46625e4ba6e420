#include "sessions/timeline/leaderboard.h"

#include <stdlib.h>

bool leaderboard_append(Leaderboard *board, const Setup *setup, const EditList *script,
                        TriedResult result) {
  if (board->count == LEADERBOARD_MOST) return false;
  TriedSetup *rows = realloc(board->rows, (board->count + 1) * sizeof *rows);
  if (rows == NULL) return false;
  board->rows = rows;
  TriedSetup row = {.result = result};
  if (!edit_list_copy(&row.script, script)) return false;
  row.setup = setup_copy(setup);
  rows[board->count++] = row;
  return true;
}

void leaderboard_drop_last(Leaderboard *board) {
  TriedSetup *last = &board->rows[--board->count];
  setup_release(&last->setup);
  edit_list_release(&last->script);
}

void leaderboard_copy(Leaderboard *copy, const Leaderboard *board) {
  leaderboard_release(copy);
  copy->comparisons = board->comparisons;
  for (size_t i = 0; i < board->count; i++) {
    const TriedSetup *row = &board->rows[i];
    if (!leaderboard_append(copy, &row->setup, &row->script, row->result)) return;
  }
}

void leaderboard_release(Leaderboard *board) {
  while (board->count > 0) leaderboard_drop_last(board);
  free(board->rows);
  *board = (Leaderboard){0};
}

#include "tui/terminal/stand_in.h"

#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "tui/app/waiting.h"
#include "tui/terminal/terminal.h"

// Work that ends within the grace is not worth a frame.
enum { GRACE_MILLISECONDS = 15 };
static const double frame_seconds = 0.1;

static Text advice_of(const StandIn *stand_in) {
  const HeldKeys *held = &stand_in->held;
  const bool must_finish = atomic_load(&stand_in->kind) == WAIT_FINISHES;
  const size_t waiting = held->shows_help ? held->help_from : held->count;
  Text advice = {0};
  if (!must_finish && atomic_load(stand_in->called_off))
    text_add(&advice, "Calling it off.  ");
  else if (stand_in->is_refused && must_finish)
    return text_of("This cannot be called off; it will finish.");
  if (waiting > 0)
    text_add(&advice, "%zu %s.  ", waiting, waiting == 1 ? "key waits" : "keys wait");
  if (held->shows_help) return advice;
  if (!must_finish && !atomic_load(stand_in->called_off)) text_add(&advice, "Esc calls off  ");
  if (!held->follows_typing && !waiting_may_type(held->features, held->inputs, held->count))
    text_add(&advice, "? help  q quit");
  return advice;
}

// Makes a frame of the top rows of another, which may have no cells, and blanks below.
static bool copy_rows(const StandIn *stand_in, Canvas *to, const Canvas *from, int32_t rows) {
  if (!canvas_reset(to, stand_in->width, stand_in->height, stand_in->look)) return false;
  if (from->cells != NULL && from->width == to->width && from->height == to->height)
    memcpy(to->cells, from->cells, sizeof(Cell) * to->width * rows);
  return true;
}

static void show(StandIn *stand_in, const Canvas *last, double seconds) {
  HeldKeys *held = &stand_in->held;
  const int32_t bottom = stand_in->height - 1;
  const bool shows_help = held->shows_help && stand_in->width >= APP_LEAST_WIDTH &&
                          stand_in->height >= APP_LEAST_HEIGHT;
  Canvas frame = {0};
  if (!copy_rows(stand_in, &frame, last, shows_help ? 0 : bottom)) return;
  const Pane pane = pane_of(&frame);
  if (shows_help) {
    const Setup *setup = stand_in->setup.algorithm != NULL ? &stand_in->setup : NULL;
    help_draw(&held->help, held->features, setup, pane_part(pane, 0, 0, pane.width, bottom));
  }
  const Text words = text_of("%s... %.1f s   %s", atomic_load(&stand_in->doing), seconds,
                             advice_of(stand_in).text);
  pane_text(pane, 1, bottom, BOLD(INK_ACCENT), words.text);
  if (shows_help) canvas_finish(&frame);
  terminal_show(&frame);
  canvas_release(&frame);
}

// Returns false once it has given the terminal back.
static bool take_keys(StandIn *stand_in) {
  Input input;
  while (keyboard_next(&stand_in->keyboard, &input)) {
    const HeldAnswer answer =
        held_keys_add(&stand_in->held, &input, atomic_load(&stand_in->kind), stand_in->height);
    stand_in->is_refused = answer == HELD_REFUSED;
    stand_in->quits = answer == HELD_QUITS_NOW;
    if (answer == HELD_CALLS_OFF || stand_in->quits) atomic_store(stand_in->called_off, true);
    if (answer != HELD_QUITS_AFTER && !stand_in->quits) continue;
    terminal_leave();
    stand_in->has_left = true;
    if (!stand_in->quits)
      fprintf(stderr, "qscope: %s, then quitting.\n", atomic_load(&stand_in->doing));
    return false;
  }
  return true;
}

static void serve(StandIn *stand_in, const Canvas *last, double start) {
  Keyboard *keyboard = &stand_in->keyboard;
  struct pollfd sources[] = {{.fd = stand_in->wake[0], .events = POLLIN},
                             {.fd = STDIN_FILENO, .events = POLLIN}};
  while (take_keys(stand_in)) {
    show(stand_in, last, clock_now() - start);
    const double seconds = fmin(frame_seconds, keyboard_patience(keyboard, true));
    if (poll(sources, COUNT_OF(sources), (int)ceil(1000 * seconds)) < 0) continue;
    if (sources[0].revents != 0) return;
    if (sources[1].revents == 0) {
      if (keyboard_patience(keyboard, true) == 0) keyboard_flush(keyboard);
    } else if (!keyboard_read(keyboard)) { // a hang-up, with or without the signal
      atomic_store(stand_in->called_off, true);
      return;
    }
  }
}

static void *mind_terminal(void *argument) {
  StandIn *stand_in = argument;
  const double start = clock_now();
  if (poll(&(struct pollfd){.fd = stand_in->wake[0], .events = POLLIN}, 1, GRACE_MILLISECONDS) > 0)
    return NULL;
  Canvas last = {0};
  if (copy_rows(stand_in, &last, terminal_shown(), stand_in->height)) serve(stand_in, &last, start);
  canvas_release(&last);
  return NULL;
}

void stand_in_begin(StandIn *stand_in, const App *app, const Wait *wait) {
  atomic_store(&stand_in->doing, wait->doing);
  atomic_store(&stand_in->kind, wait->kind);
  // With no pipe or thread to be had, the keys simply wait.
  if (stand_in->is_running || stand_in->has_left || pipe(stand_in->wake) != 0) return;
  for (size_t i = 0; i < 2; i++) fcntl(stand_in->wake[i], F_SETFD, FD_CLOEXEC);
  stand_in->is_refused = false;
  stand_in->held.follows_typing = app->resuming > 0 || app->waiting_count > app->waiting_steps;
  stand_in->setup = app->timeline != NULL ? setup_copy(&app->timeline->setup) : (Setup){0};
  stand_in->is_running = pthread_create(&stand_in->thread, NULL, mind_terminal, stand_in) == 0;
  if (stand_in->is_running) return;
  setup_release(&stand_in->setup);
  for (size_t i = 0; i < 2; i++) close(stand_in->wake[i]);
}

void stand_in_end(StandIn *stand_in) {
  if (!stand_in->is_running) return;
  // A byte, since a child that the work has forked may hold the pipe open.
  const ssize_t ignored = write(stand_in->wake[1], "", 1);
  (void)ignored;
  pthread_join(stand_in->thread, NULL);
  setup_release(&stand_in->setup);
  for (size_t i = 0; i < 2; i++) close(stand_in->wake[i]);
  stand_in->is_running = false;
}

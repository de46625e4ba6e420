#include "tui/terminal/stand_in.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"
#include "tui/app/input.h"
#include "tui/draw/pane.h"
#include "tui/terminal/terminal.h"

// An action that ends within the grace is not worth a frame.
enum { GRACE_MILLISECONDS = 15, FRAME_MILLISECONDS = 100 };

// Writes over the bottom row of the frame on screen.
static void show(const char *doing, double seconds, const char *advice) {
  const Canvas *shown = terminal_shown();
  Canvas frame = {0};
  if (shown->cells == NULL || !canvas_reset(&frame, shown->width, shown->height, shown->look))
    return;
  memcpy(frame.cells, shown->cells, sizeof(Cell) * frame.width * (frame.height - 1));
  const Text words = text_of("%s... %.1f s   %s", doing, seconds, advice);
  pane_text(pane_of(&frame), 1, frame.height - 1, BOLD(INK_ACCENT), words.text);
  terminal_show(&frame);
  canvas_release(&frame);
}

// Adds to what is typed. Returns how many bytes came: 0 if there is no room, or no terminal.
static size_t take_keys(Typed *typed) {
  const ssize_t got = read(STDIN_FILENO, typed->bytes + typed->count, TYPED_ROOM - typed->count);
  if (got <= 0) return 0;
  typed->count += (size_t)got;
  typed->read_at = clock_now();
  return (size_t)got;
}

static void *mind_terminal(void *argument) {
  StandIn *stand_in = argument;
  const double start = clock_now();
  const char *advice = "q quits";
  struct pollfd sources[] = {{.fd = stand_in->wake[0], .events = POLLIN},
                             {.fd = STDIN_FILENO, .events = POLLIN}};
  poll(sources, 1, GRACE_MILLISECONDS);
  for (int wait = 0;; wait = FRAME_MILLISECONDS) {
    if (poll(sources, COUNT_OF(sources), wait) < 0) continue;
    if (sources[0].revents != 0) return NULL;
    if (sources[1].revents != 0) {
      const size_t got = take_keys(stand_in->typed);
      if (got == 0) sources[1].fd = -1;
      const uint8_t key = got == 1 ? stand_in->typed->bytes[stand_in->typed->count - 1] : 0;
      if (key == 'q' && !stand_in->keys_wait) break;
      stand_in->keys_wait |= key != K_ESCAPE;
      advice = key == K_ESCAPE ? "This cannot be called off." : "Keys wait for it.";
    }
    show(stand_in->doing, clock_now() - start, advice);
  }
  // The q stays among the keys, and it is the app that acts on it.
  terminal_leave();
  stand_in->has_left = true;
  fprintf(stderr, "qscope: %s, then quitting.\n", stand_in->doing);
  return NULL;
}

void stand_in_begin(StandIn *stand_in, const char *doing, Typed *typed, size_t decoded) {
  // With no pipe or thread to be had, the keys simply wait.
  if (stand_in->depth++ > 0 || stand_in->has_left || pipe(stand_in->wake) != 0) return;
  for (size_t i = 0; i < 2; i++) fcntl(stand_in->wake[i], F_SETFD, FD_CLOEXEC);
  stand_in->doing = doing;
  stand_in->typed = typed;
  stand_in->keys_wait = typed->count > decoded;
  stand_in->is_running = pthread_create(&stand_in->thread, NULL, mind_terminal, stand_in) == 0;
  if (stand_in->is_running) return;
  for (size_t i = 0; i < 2; i++) close(stand_in->wake[i]);
}

void stand_in_end(StandIn *stand_in) {
  if (--stand_in->depth > 0 || !stand_in->is_running) return;
  // A byte, since a child that the action has forked may hold the pipe open.
  const ssize_t ignored = write(stand_in->wake[1], "", 1);
  (void)ignored;
  pthread_join(stand_in->thread, NULL);
  for (size_t i = 0; i < 2; i++) close(stand_in->wake[i]);
  stand_in->is_running = false;
}

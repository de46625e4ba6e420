#include "tui/terminal/loop.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"
#include "tui/features/autosave/autosave.h"
#include "tui/terminal/clipboard.h"
#include "tui/terminal/stand_in.h"
#include "tui/terminal/terminal.h"

// A slow link may split a key's bytes anywhere. A lone Escape is told from the start of a sequence
// by a wait too short to feel; what has surely begun, or comes late, is given much longer.
static const double escape_wait = 0.08;
// While the cursor is on its way, Escape is far likelier than an arrow, and must stop it at once.
static const double urgent_escape_wait = 0.012;
static const double rest_wait = 0.5;
static const double late_wait = 1;
// Between inputs, frames come no faster than the eye needs.
static const double frame_interval = 1.0 / 30;
static const double rushing_interval = 1.0 / 15;

static int signal_pipe[2];

static void on_signal(int number) {
  const int saved = errno;
  const ssize_t ignored = write(signal_pipe[1], &(uint8_t){(uint8_t)number}, 1);
  (void)ignored;
  errno = saved;
}

static void on_crash(int number) {
  terminal_rescue();
  raise(number);
}

// Before ncurses starts, so that it installs no handlers of its own.
static bool catch_signals(Status *status) {
  static const int handled[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGWINCH, SIGTSTP, SIGCONT},
                   fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
  static uint8_t spare_stack[1 << 16];
  if (pipe(signal_pipe) != 0) return STATUS_FAIL(status, "cannot make a pipe: %s", strerror(errno));
  for (size_t i = 0; i < 2; i++) fcntl(signal_pipe[i], F_SETFL, O_NONBLOCK);
  stack_t stack;
  if (sigaltstack(NULL, &stack) == 0 && (stack.ss_flags & SS_DISABLE) != 0)
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
  for (size_t i = 0; i < COUNT_OF(handled); i++)
    sigaction(handled[i], &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_RESTART},
              NULL);
  for (size_t i = 0; i < COUNT_OF(fatal); i++)
    sigaction(
        fatal[i],
        &(struct sigaction){.sa_handler = on_crash, .sa_flags = (int)(SA_RESETHAND | SA_ONSTACK)},
        NULL);
  return true;
}

typedef struct Loop {
  App *app;
  Typed typed;    // read but not yet acted on
  size_t decoded; // how many of those bytes have gone to the app
  StandIn stand_in;
  double drawn_at;
  double late_until; // till then, the rest of a sequence may follow what was taken for Escape
  bool pasting;
  int ended_by; // a signal, or 0
  char *copied;
} Loop;

static void mind_terminal(Loop *loop, const char *doing) {
  if (doing != NULL)
    stand_in_begin(&loop->stand_in, doing, &loop->typed, loop->decoded);
  else
    stand_in_end(&loop->stand_in);
}

typedef struct {
  bool any, stop, go_on;
} Signals;

static Signals read_signals(Loop *loop, int milliseconds) {
  Signals came = {0};
  if (milliseconds > 0)
    poll(&(struct pollfd){.fd = signal_pipe[0], .events = POLLIN}, 1, milliseconds);
  for (uint8_t number = 0; read(signal_pipe[0], &number, 1) == 1;) {
    came.any = true;
    if (number == SIGTSTP)
      came.stop = true;
    else if (number == SIGCONT)
      came.go_on = true;
    else if (number != SIGWINCH)
      loop->ended_by = number;
  }
  return came;
}

// A shell's `kill` wakes a stopped job in the background, where touching the terminal would stop it
// again. So the terminal is taken back only in the foreground, and only if the run goes on.
static void take_signals(Loop *loop) {
  enum { HANDLER_MILLISECONDS = 100 }; // the signal to end may be on its way from another thread
  Signals came = read_signals(loop, 0);
  if (!came.any) return;
  const bool was_stopped = came.stop || came.go_on;
  while (loop->ended_by == 0 && (came.stop || (came.go_on && terminal_is_in_background()))) {
    if (!came.stop) read_signals(loop, HANDLER_MILLISECONDS);
    if (loop->ended_by != 0) return;
    if (came.stop || terminal_is_in_background()) terminal_suspend();
    came = read_signals(loop, HANDLER_MILLISECONDS);
  }
  if (loop->ended_by != 0) return;
  if (was_stopped) terminal_repaint();
  terminal_size(&loop->app->width, &loop->app->height);
  loop->app->look.cell_aspect = terminal_cell_aspect();
  loop->app->stale = loop->app->answering = true;
}

static void decode(Loop *loop, bool no_more) {
  size_t done = 0;
  while (done < loop->typed.count && !loop->app->quit) {
    Input input;
    const uint8_t *bytes = loop->typed.bytes + done;
    const size_t count = loop->typed.count - done;
    const size_t taken = loop->typed.read_at < loop->late_until
                             ? input_decode_late(bytes, count, no_more, &loop->pasting, &input)
                             : input_decode(bytes, count, no_more, &loop->pasting, &input);
    if (taken == 0) break;
    const bool is_lone_escape = count == 1 && bytes[0] == K_ESCAPE;
    loop->late_until = is_lone_escape ? clock_now() + late_wait : 0;
    done += taken;
    loop->decoded = done;
    if (input.kind == INPUT_KEY && input.key == K_CONTROL('l')) terminal_repaint();
    app_input(loop->app, &input);
  }
  loop->decoded = 0;
  loop->typed.count -= done;
  memmove(loop->typed.bytes, loop->typed.bytes + done, loop->typed.count);
}

// When to stop waiting for the rest of what has been typed.
static double flush_time(const Loop *loop) {
  const Typed *typed = &loop->typed;
  const bool has_begun = loop->pasting || input_has_begun(typed->bytes, typed->count);
  if (has_begun) return typed->read_at + rest_wait;
  return typed->read_at + (app_is_travelling(loop->app) ? urgent_escape_wait : escape_wait);
}

static void wait_for_input(Loop *loop, double seconds) {
  const double flush_at = flush_time(loop);
  if (loop->typed.count > 0 || loop->pasting)
    seconds = fmin(seconds, fmax(0, flush_at - clock_now()));
  struct pollfd sources[] = {{.fd = STDIN_FILENO, .events = POLLIN},
                             {.fd = signal_pipe[0], .events = POLLIN}};
  poll(sources, COUNT_OF(sources), isinf(seconds) ? -1 : (int)ceil(1000 * seconds));
  if (sources[1].revents != 0) { // first, since the keys may be the shell's by now
    take_signals(loop);
    return;
  }
  if (sources[0].revents != 0) {
    const ssize_t got = read(STDIN_FILENO, loop->typed.bytes + loop->typed.count,
                             sizeof loop->typed.bytes - loop->typed.count);
    if (got == 0 || (got < 0 && errno != EINTR && errno != EAGAIN))
      loop->ended_by = SIGHUP; // with or without the signal
    loop->typed.count += got > 0 ? (size_t)got : 0;
    loop->typed.read_at = clock_now();
    decode(loop, loop->typed.count == sizeof loop->typed.bytes && loop->typed.bytes[0] == K_ESCAPE);
  } else if (clock_now() >= flush_at) {
    decode(loop, true);
    loop->pasting = false; // a paste that never ends must not swallow the keyboard
  }
  take_signals(loop);
}

static void pass_on_copy(Loop *loop) {
  App *app = loop->app;
  if (app->clipboard == NULL) return;
  free(loop->copied);
  loop->copied = app->clipboard;
  app->clipboard = NULL;
  app_say(app, "%s. Printed when you quit:\n%s", clipboard_copy(loop->copied), loop->copied);
}

// Returns the seconds until a frame that is being held back is due.
static double draw(Loop *loop) {
  App *app = loop->app;
  const double due = loop->drawn_at +
                     (player_is_flat_out(&app->player) ? rushing_interval : frame_interval) -
                     clock_now();
  if (loop->stand_in.has_left) {
    if (loop->typed.count > 0) return INFINITY;
    terminal_repaint(); // the q has turned out to mean something else
    loop->stand_in.has_left = false;
  }
  if (!app->stale) return INFINITY;
  if (!app->answering && due > 0) return due;
  loop->drawn_at = clock_now();
  pass_on_copy(loop);
  app_draw(app);
  terminal_show(&app->canvas);
  return INFINITY;
}

bool loop_run(App *app, Status *status) {
  tcdrain(STDIN_FILENO); // started in the background, it stops here, where `kill` still ends it
  if (!catch_signals(status) || !terminal_open(&app->look, status)) return false;
  Loop loop = {.app = app};
  app->loop = &loop;
  app->mind_terminal = mind_terminal;
  terminal_size(&app->width, &app->height);
  app->look.cell_aspect = terminal_cell_aspect();
  app->stale = app->answering = true;
  while (!app->quit && loop.ended_by == 0) {
    const double idle = app_tick(app);
    if (!app->quit) wait_for_input(&loop, fmin(idle, draw(&loop)));
  }
  app->loop = NULL;
  terminal_close();
  char *copied = app->clipboard != NULL ? app->clipboard : loop.copied;
  if (copied != NULL && loop.ended_by != SIGHUP) {
    text_clean(copied, strlen(copied) + 1, copied);
    puts(copied);
  }
  free(loop.copied);
  if (autosave_now(app, status)) return true;
  status_prefix(status, "the run was not autosaved");
  if (app->path.text[0] == '\0' && loop.ended_by != 0) return false;
  fprintf(stderr, "qscope: %s\n", status->message);
  return true;
}

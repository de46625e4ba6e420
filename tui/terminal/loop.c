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

// Between inputs, frames come no faster than the eye needs.
static const double frame_interval = 1.0 / 30;
static const double rushing_interval = 1.0 / 15;

static int signal_pipe[2];
// Set by the stand-in, or by a signal to end, to call off the work that holds the app.
static atomic_bool called_off;
static atomic_bool is_ending; // a signal to end has come

static bool is_signal_to_end(int number) {
  return number != SIGWINCH && number != SIGTSTP && number != SIGCONT;
}

static void on_signal(int number) {
  const int saved = errno;
  if (is_signal_to_end(number)) {
    atomic_store(&is_ending, true);
    atomic_store(&called_off, true);
  }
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
  static const int handled[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGWINCH, SIGTSTP, SIGCONT};
  static const int fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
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

typedef struct {
  Minder minder; // first, so that the loop can be found from it
  App *app;
  StandIn stand_in; // it has the keyboard
  bool has_begun;   // the app has been given the terminal's size and look
  double drawn_at;
  int ended_by; // a signal, or 0
  char *copied;
} Loop;

static void mind(const Minder *minder, const Wait *wait) {
  Loop *loop = (Loop *)minder;
  StandIn *stand_in = &loop->stand_in;
  if (wait == NULL) {
    stand_in_end(stand_in);
    loop->app->quit |= stand_in->quits;
    // Esc is for one piece of work, but a signal also for any that comes before the loop reads it.
    // In this order, one that arrives between the two lines is not lost.
    atomic_store(&called_off, false);
    if (atomic_load(&is_ending)) atomic_store(&called_off, true);
    return;
  }
  if (loop->has_begun && !stand_in->is_running) {
    stand_in->look = loop->app->look;
    stand_in->width = loop->app->width;
    stand_in->height = loop->app->height;
  }
  stand_in_begin(stand_in, loop->app, wait);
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
    else if (is_signal_to_end(number))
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

// Those that the stand-in has held come first.
static void deliver_inputs(Loop *loop) {
  StandIn *stand_in = &loop->stand_in;
  Input input;
  while (!loop->app->quit &&
         (held_keys_next(&stand_in->held, &input) || keyboard_next(&stand_in->keyboard, &input))) {
    if (input.kind == INPUT_KEY && input.key == K_CONTROL('l')) terminal_repaint();
    app_input(loop->app, &input);
  }
}

static void wait_for_input(Loop *loop, double seconds) {
  Keyboard *keyboard = &loop->stand_in.keyboard;
  const bool urgent = app_is_travelling(loop->app);
  seconds = fmin(seconds, keyboard_patience(keyboard, urgent));
  struct pollfd sources[] = {{.fd = STDIN_FILENO, .events = POLLIN},
                             {.fd = signal_pipe[0], .events = POLLIN}};
  poll(sources, COUNT_OF(sources), isinf(seconds) ? -1 : (int)ceil(1000 * seconds));
  if (sources[1].revents != 0) { // first, since the keys may be the shell's by now
    take_signals(loop);
    return;
  }
  if (sources[0].revents != 0) {
    if (!keyboard_read(keyboard)) loop->ended_by = SIGHUP; // with or without the signal
  } else if (keyboard_patience(keyboard, urgent) == 0) {
    keyboard_flush(keyboard);
  }
  deliver_inputs(loop);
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
    if (app->waiting_count > 0) return INFINITY;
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

// The start is made at the app's own size and look, as it would be with no terminal.
static bool start_app(Loop *loop, const Start *start, Status *status) {
  App *app = loop->app;
  StandIn *stand_in = &loop->stand_in;
  terminal_size(&stand_in->width, &stand_in->height);
  if (start != NULL && !start->run(start, app, status)) return false;
  app->look.depth = stand_in->look.depth;
  app->look.ascii |= stand_in->look.ascii;
  app->look.light |= stand_in->look.light && !app->look.chosen;
  app->look.cell_aspect = terminal_cell_aspect();
  app->width = stand_in->width;
  app->height = stand_in->height;
  app->stale = app->answering = true;
  loop->has_begun = true;
  take_signals(loop);
  return true;
}

static void run_until_quit(Loop *loop) {
  App *app = loop->app;
  while (!app->quit && loop->ended_by == 0) {
    double idle = app_tick(app);
    const uint64_t inputs = app->inputs;
    deliver_inputs(loop); // any that came during long work of the app's own
    if (app->inputs != inputs) idle = 0;
    if (!app->quit) wait_for_input(loop, fmin(idle, draw(loop)));
  }
}

bool loop_run(App *app, const Start *start, Status *status) {
  tcdrain(STDIN_FILENO); // started in the background, it stops here, where `kill` still ends it
  Loop loop = {
      .minder = {.mind = mind, .called_off = &called_off},
      .app = app,
      .stand_in = {.called_off = &called_off, .look = app->look, .held.features = app->features}};
  if (!catch_signals(status) || !terminal_open(&loop.stand_in.look, status)) return false;
  app->minder = &loop.minder;
  const bool started = start_app(&loop, start, status);
  if (started) run_until_quit(&loop);
  app->minder = NULL;
  terminal_close();
  if (!started) return false;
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

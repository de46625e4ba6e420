#include "cli/progress.h"

#include <math.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"

static atomic_int interrupted; // threads that wait for a program read it too
static atomic_bool showing;

static void on_interrupt(int number) { interrupted = number; }

void progress_catch_interrupts(void) {
  const struct sigaction action = {.sa_handler = on_interrupt,
                                   .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
  sigaction(SIGINT, &action, NULL);
  sigaction(SIGTERM, &action, NULL);
}

bool progress_interrupted(void) { return interrupted != 0; }

NumberText progress_duration(double seconds) {
  NumberText out = {""};
  if (seconds < 90)
    text_append(out.text, sizeof out.text, "%.0f s", ceil(seconds));
  else if (seconds < 5400)
    text_append(out.text, sizeof out.text, "%.0f min", seconds / 60);
  else
    text_append(out.text, sizeof out.text, "%.1f h", seconds / 3600);
  return out;
}

void progress_show(double share, double started) {
  enum { WIDTH = 30 };
  const double spent = clock_now() - started;
  if (spent < 0.2 || !isatty(STDERR_FILENO)) return;
  char bar[WIDTH + 1] = "";
  for (size_t i = 0; i < WIDTH; i++) bar[i] = (double)i < floor(share * WIDTH) ? '#' : '.';
  fprintf(stderr, "\r[%s] %3.0f%%  %8s left ", bar, floor(100 * share),
          share > 0 ? progress_duration(spent * (1 - share) / share).text : "?");
  showing = true;
}

void progress_clear(void) {
  if (showing) fprintf(stderr, "\r%56s\r", "");
  showing = false;
}

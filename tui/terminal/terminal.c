#include "tui/terminal/terminal.h"

#include <curses.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termcap.h>
#include <termios.h>
#include <unistd.h>

#include "base/text.h"
#include "tui/draw/picture.h"

enum { WIDEST = 1000, TALLEST = 500 };

// Mouse buttons and drags in SGR form, and bracketed paste.
static const char modes_on[] = "\033[?1002h\033[?1006h\033[?2004h";
static const char modes_off[] = "\033[?2004l\033[?1006l\033[?1002l";

// A terminal that knows these shows each frame all at once.
static const char frame_begins[] = "\033[?2026h";
static const char frame_ends[] = "\033[?2026l";

static struct {
  SCREEN *screen;
  struct termios before;
  char farewell[256]; // what undoes everything, ready for a signal handler
  bool has_modes;
  bool true_colour; // the cells then go out past ncurses, which cannot be told of it
  bool is_away;     // the shell has the terminal
  bool is_used;     // ncurses has sent something
  bool is_wiped;    // the next frame must be sent whole
  Canvas shown;
} terminal;

static void send(const char *text) {
  const ssize_t ignored =
      write(STDOUT_FILENO, text, strlen(text)); // a hung-up terminal shows in poll
  (void)ignored;
}

static const char *capability(const char *name) {
  const char *value = tigetstr(name);
  return value == NULL || (intptr_t)value == -1 || strchr(value, '$') != NULL ? "" : value;
}

static const char *setting(const char *name) {
  const char *value = getenv(name);
  return value != NULL ? value : "";
}

// GNU screen, which sets STY, and the Linux console may inherit a COLORTERM that is not theirs.
static bool offers_true_colour(void) {
  if (COLORS > 256) return true; // a direct-colour description
  if (setting("STY")[0] != '\0' || strncmp(setting("TERM"), "linux", 5) == 0) return false;
  const char *offer = setting("COLORTERM");
  return strcmp(offer, "truecolor") == 0 || strcmp(offer, "24bit") == 0;
}

static void start_colours(Look *look) {
  const char *background = strrchr(setting("COLORFGBG"), ';');
  look->light |= !look->chosen && background != NULL &&
                 (strcmp(background, ";15") == 0 || strcmp(background, ";7") == 0);
  look->depth = COLOURS_NONE;
  if (setting("NO_COLOR")[0] != '\0' || !has_colors() || start_color() == ERR ||
      use_default_colors() == ERR || COLORS < 8)
    return;
  terminal.true_colour = offers_true_colour();
  const bool is_rich = terminal.true_colour || (COLORS >= 256 && COLOR_PAIRS >= 1024);
  look->depth = is_rich ? COLOURS_RICH : COLOURS_BASIC;
}

// A name that this machine does not know is a newer terminal's, come over ssh. The description of
// screen asks for the least that still has 256 colours and a mouse.
static SCREEN *open_screen(const char *name) {
  static const char *const fallbacks[] = {"screen-256color", "xterm-256color", "vt100"};
  if (name[0] == '\0') return NULL;
  // Each is looked up first, because a newterm that fails loses memory.
  for (size_t i = 0; i < COUNT_OF(fallbacks) && tgetent(NULL, name) != 1; i++) name = fallbacks[i];
  return newterm(name, stdout, stdin);
}

bool terminal_open(Look *look, Status *status) {
  const char *name = setting("TERM");
  if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) ||
      tcgetattr(STDIN_FILENO, &terminal.before) != 0)
    return STATUS_FAIL(status,
                       "the visualizer needs a terminal; without one, use: qscope run SETUP");
  setlocale(LC_CTYPE, ""); // LC_NUMERIC stays "C"
  // The Linux console's fonts have no braille.
  look->ascii |= strcmp(nl_langinfo(CODESET), "UTF-8") != 0 || strncmp(name, "linux", 5) == 0;
  terminal.screen = open_screen(name);
  if (terminal.screen == NULL || tigetstr("cup") == NULL) {
    if (terminal.screen != NULL) endwin();
    return STATUS_FAIL(status,
                       "the terminal type '%s' is unknown or cannot move its cursor; set TERM, "
                       "such as TERM=xterm-256color, or use: qscope run SETUP",
                       name);
  }
  cbreak();
  noecho();
  typeahead(-1);
  start_colours(look);
  terminal.has_modes = strncmp(name, "linux", 5) != 0 && capability("kmous")[0] != '\0';
  text_append(terminal.farewell, sizeof terminal.farewell, "%s%s%s%s\r\n",
              terminal.has_modes ? modes_off : "", capability("sgr0"), capability("cnorm"),
              capability("rmcup"));
  if (terminal.has_modes) send(modes_on);
  return true;
}

bool terminal_is_in_background(void) {
  const pid_t foreground = tcgetpgrp(STDIN_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

void terminal_leave(void) {
  if (terminal.is_away) return;
  terminal.is_used = true;
  terminal.is_away = true;
  if (terminal_is_in_background()) { // to set the terminal's modes from there stops the process
    send(terminal.farewell);
    return;
  }
  if (terminal.has_modes) send(modes_off);
  if (isendwin()) { // taken back, but not drawn on since
    reset_shell_mode();
    return;
  }
  curs_set(1);
  endwin();
}

// From version 6, ncurses holds back the switch to the alternate screen until its first output.
// With no frame drawn it is not called again, so an error at the start is printed with no flash.
static bool close_unused(void) {
  if (NCURSES_VERSION_MAJOR < 6 || terminal.is_used || terminal_is_in_background()) return false;
  if (terminal.has_modes) send(modes_off);
  tcsetattr(STDIN_FILENO, TCSADRAIN, &terminal.before);
  terminal.farewell[0] = '\0';
  return true;
}

void terminal_close(void) {
  if (close_unused()) return;
  terminal_leave();
  terminal.farewell[0] = '\0';
  delscreen(terminal.screen);
  canvas_release(&terminal.shown);
}

void terminal_suspend(void) {
  terminal_leave();
  // As SIGTSTP, which the kernel ignores where no shell could bring the process back.
  struct sigaction ours;
  sigset_t stop, before;
  sigemptyset(&stop);
  sigaddset(&stop, SIGTSTP);
  sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
  sigprocmask(SIG_UNBLOCK, &stop, &before);
  raise(SIGTSTP);
  sigprocmask(SIG_SETMASK, &before, NULL);
  sigaction(SIGTSTP, &ours, NULL);
}

void terminal_repaint(void) {
  terminal.is_away = false;
  terminal.is_used = true;
  terminal.is_wiped = true;
  reset_prog_mode();
  if (terminal.has_modes) send(modes_on);
  clearok(curscr, TRUE);
}

void terminal_rescue(void) {
  if (terminal.farewell[0] == '\0') return;
  send(terminal.farewell);
  tcsetattr(STDIN_FILENO, TCSANOW, &terminal.before);
}

void terminal_size(int32_t *width, int32_t *height) {
  struct winsize size;
  const bool known =
      ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0;
  *width = clamp_i32(known ? size.ws_col : COLS, 1, WIDEST);
  *height = clamp_i32(known ? size.ws_row : LINES, 1, TALLEST);
  if (*width != COLS || *height != LINES) resize_term(*height, *width);
  canvas_release(&terminal.shown);
  clearok(curscr, TRUE);
}

double terminal_cell_aspect(void) {
  struct winsize size;
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_row == 0 || size.ws_xpixel == 0)
    return 0;
  const double aspect = (double)size.ws_ypixel * size.ws_col / size.ws_row / size.ws_xpixel;
  return aspect >= 1.4 && aspect <= 3 ? aspect : 0;
}

static int colour_number(const Look *look, Ink ink, bool as_paper) {
  if (look->depth != COLOURS_RICH) return look_basic(look, ink, as_paper);
  return look_palette(look, ink, as_paper);
}

static void put_cell(const Look *look, const Cell *cell, int32_t x, int32_t y) {
  const Style legible = style_legible(look, cell->style, cell->glyph);
  const Style *style = &legible;
  int pair = look->depth == COLOURS_NONE
                 ? 0
                 : max_i32(0, alloc_pair(colour_number(look, style->ink, false),
                                         colour_number(look, style->paper, true)));
  const bool faint = look->depth != COLOURS_RICH && style->ink == INK_FAINT && !look->high_contrast;
  attr_t attributes = style->reverse ? A_REVERSE : 0;
  if (style->bold)
    attributes |= A_BOLD;
  else if (faint)
    attributes |= A_DIM;
  cchar_t character;
  setcchar(&character, (const wchar_t[]){(wchar_t)cell->glyph, (wchar_t)cell->accent, 0},
           attributes, 0, &pair);
  mvadd_wch(y, x, &character); // it reports an error in the last cell, but draws it
}

// In both of these, `before` is NULL if every cell is to be sent.
static void show_by_curses(const Canvas *canvas, const Canvas *before) {
  for (int32_t y = 0; y < canvas->height; y++) {
    for (int32_t x = 0; x < canvas->width; x++) {
      const Cell *cell = canvas_cell(canvas, x, y);
      const bool stays = before != NULL && cells_look_alike(cell, canvas_cell(before, x, y));
      if (cell->glyph != 0 && !stays) put_cell(&canvas->look, cell, x, y);
    }
  }
  leaveok(stdscr, canvas->cursor_x < 0);
  if (canvas->cursor_x >= 0) move(canvas->cursor_y, canvas->cursor_x);
  refresh();
}

static void show_in_true_colour(const Canvas *canvas, const Canvas *before) {
  if (before == NULL) refresh(); // ncurses still takes the screen, and clears it
  picture_write_codes(canvas, before, stdout);
  if (canvas->cursor_x >= 0) printf("\033[%d;%dH", canvas->cursor_y + 1, canvas->cursor_x + 1);
  fflush(stdout);
}

void terminal_show(const Canvas *canvas) {
  Canvas *shown = &terminal.shown;
  const bool all = terminal.is_wiped || shown->width != canvas->width ||
                   shown->height != canvas->height || shown->look.light != canvas->look.light ||
                   shown->look.high_contrast != canvas->look.high_contrast;
  if (all && !canvas_reset(shown, canvas->width, canvas->height, canvas->look)) return;
  terminal.is_wiped = false;
  terminal.is_used = true;
  const Canvas *before = all ? NULL : shown;
  if (terminal.has_modes) send(frame_begins);
  if (terminal.true_colour)
    show_in_true_colour(canvas, before);
  else
    show_by_curses(canvas, before);
  curs_set(canvas->cursor_x >= 0);
  if (terminal.has_modes) send(frame_ends);
  memcpy(shown->cells, canvas->cells, sizeof(Cell) * canvas->width * canvas->height);
}

const Canvas *terminal_shown(void) { return &terminal.shown; }

bool terminal_is_like_xterm(void) { return terminal.has_modes; }

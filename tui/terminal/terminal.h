// The one place that knows ncurses: it puts a canvas on the terminal, and gives the terminal back.
#pragma once

#include "base/status.h"
#include "tui/draw/canvas.h"

// Fills in what the terminal offers; look->ascii and look->light can only be switched on.
bool terminal_open(Look *look, Status *status);
void terminal_close(void);
// Gives the terminal back until terminal_repaint.
void terminal_leave(void);
// Gives the terminal back likewise, and stops the process. Returns when that goes on.
void terminal_suspend(void);
// Gives it back from a signal handler, without ncurses.
void terminal_rescue(void);

// Asks the terminal for its size, and adapts to it.
void terminal_size(int32_t *width, int32_t *height);
// A cell's height over its width, or 0 if the terminal gives no believable size in pixels.
double terminal_cell_aspect(void);
// Sends only the cells that differ from the last time.
void terminal_show(const Canvas *canvas);
const Canvas *terminal_shown(void); // its cells are NULL if nothing is
void terminal_repaint(void);
bool terminal_is_like_xterm(void);
bool terminal_is_in_background(void);

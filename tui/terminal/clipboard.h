// Hands text to tmux, or to the terminal's clipboard.
#pragma once

// Returns what is known to have happened, as a sentence without its full stop.
const char *clipboard_copy(const char *text);

#include "tui/terminal/clipboard.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/base64.h"
#include "tui/terminal/terminal.h"

extern char **environ; // NOLINT(readability-redundant-declaration): not every unistd.h has it

static bool succeeds(char *const command[], FILE *input) {
  posix_spawn_file_actions_t files;
  if (fseek(input, 0, SEEK_SET) != 0 || posix_spawn_file_actions_init(&files) != 0) return false;
  posix_spawn_file_actions_adddup2(&files, fileno(input), STDIN_FILENO);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
  pid_t child = 0;
  const bool started = posix_spawnp(&child, command[0], &files, NULL, command, environ) == 0;
  posix_spawn_file_actions_destroy(&files);
  int ending = 0;
  return started && waitpid(child, &ending, 0) == child && ending == 0;
}

// With -w, which came in tmux 3.2, it also passes the text on to the terminal around it.
static bool load_tmux_buffer(const char *text) {
  char *const passing_on[] = {(char[]){"tmux"}, (char[]){"load-buffer"}, (char[]){"-w"},
                              (char[]){"-"}, NULL};
  char *const plain[] = {passing_on[0], passing_on[1], passing_on[3], NULL};
  FILE *input = tmpfile();
  if (input == NULL) return false;
  const bool loaded =
      fputs(text, input) >= 0 && (succeeds(passing_on, input) || succeeds(plain, input));
  fclose(input);
  return loaded;
}

// OSC 52 has no answer, and many terminals ignore it, as tmux does by default.
static void offer_to_terminal(const char *text) {
  fputs("\033]52;c;", stdout);
  base64_write(stdout, (const uint8_t *)text, strlen(text));
  printf("%.*s\a", (int)((3 - strlen(text) % 3) % 3), "==");
  fflush(stdout);
}

const char *clipboard_copy(const char *text) {
  const char *tmux = getenv("TMUX");
  if (tmux != NULL && tmux[0] != '\0')
    return load_tmux_buffer(text) ? "Copied to tmux's paste buffer"
                                  : "Not copied: tmux did not take it";
  if (!terminal_is_like_xterm()) return "Not copied: this terminal has no clipboard";
  offer_to_terminal(text);
  return "Offered to the terminal's clipboard, which may refuse";
}

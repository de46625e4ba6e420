#include "base/child.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"

extern char **environ;

enum { LIFELINE, INPUT, OUTPUT, ERRORS, PIPES };
enum { READING, WRITING };

// One start at a time, or a child could inherit another's pipes before they are marked.
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;

static void shut(int *descriptor) {
  if (*descriptor >= 0) close(*descriptor);
  *descriptor = -1;
}

// Returns 0 or an errno. A `group` of 0 begins a new one.
static int spawn_shell(pid_t *process, const char *command, const int streams[3], pid_t group) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 0; i < 3; i++) posix_spawn_file_actions_adddup2(&actions, streams[i], i);
  // It must not inherit the signals that this thread blocks or ignores.
  sigset_t none;
  sigset_t all;
  sigemptyset(&none);
  sigfillset(&all);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setpgroup(&attributes, group);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP);
  char *const words[] = {(char *)"sh", (char *)"-c", (char *)command, NULL};
  const int error = posix_spawn(process, "/bin/sh", &actions, &attributes, words, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

static int spawn_group(Child *child, const char *command, int pipes[PIPES][2]) {
  for (size_t i = 0; i < PIPES; i++) {
    if (pipe(pipes[i]) != 0) return errno;
    fcntl(pipes[i][READING], F_SETFD, FD_CLOEXEC);
    fcntl(pipes[i][WRITING], F_SETFD, FD_CLOEXEC);
  }
  const int lifeline = pipes[LIFELINE][READING];
  const int guard_streams[] = {lifeline, lifeline, lifeline};
  const int error = spawn_shell(&child->guard, "read line; kill -s KILL 0", guard_streams, 0);
  if (error != 0) return error;
  const int streams[] = {pipes[INPUT][READING], pipes[OUTPUT][WRITING], pipes[ERRORS][WRITING]};
  return spawn_shell(&child->process, command, streams, child->guard);
}

bool child_start(Child *child, const char *command, Status *status) {
  int pipes[PIPES][2] = {{-1, -1}, {-1, -1}, {-1, -1}, {-1, -1}};
  *child = (Child){.started = true};
  pthread_mutex_lock(&starting);
  const int error = spawn_group(child, command, pipes);
  pthread_mutex_unlock(&starting);
  shut(&pipes[LIFELINE][READING]);
  shut(&pipes[OUTPUT][WRITING]);
  shut(&pipes[ERRORS][WRITING]);
  child->lifeline = pipes[LIFELINE][WRITING];
  child->input = pipes[INPUT][WRITING];
  child->input_far = pipes[INPUT][READING];
  child->output = pipes[OUTPUT][READING];
  child->errors = pipes[ERRORS][READING];
  if (error != 0) {
    child->process = 0;
    child_end(child, 0);
    return STATUS_FAIL(status, "cannot start the program: %s", strerror(error));
  }
  fcntl(child->input, F_SETFL, O_NONBLOCK);
  return true;
}

void child_send(Child *child, char *text, size_t size) {
  free(child->unsent);
  child->unsent = text;
  child->unsent_size = size;
}

static void write_input(Child *child) {
  const ssize_t sent = write(child->input, child->unsent, child->unsent_size);
  if (sent <= 0) return;
  child->unsent_size -= (size_t)sent;
  memmove(child->unsent, child->unsent + sent, child->unsent_size);
}

// Closes the descriptor at the end of its stream.
static size_t read_some(int *descriptor, char *bytes, size_t room) {
  const ssize_t count = read(*descriptor, bytes, room);
  if (count == 0 || (count < 0 && errno != EINTR)) shut(descriptor);
  const size_t size = count > 0 ? (size_t)count : 0;
  for (size_t i = 0; i < size; i++)
    if (bytes[i] == '\0') bytes[i] = '?';
  return size;
}

static void read_errors(Child *child) {
  char bytes[1 << 16];
  const size_t count = read_some(&child->errors, bytes, sizeof bytes);
  const size_t fresh = min_u64(count, CHILD_ERRORS_SIZE);
  const size_t kept = min_u64(child->errors_size, CHILD_ERRORS_SIZE - fresh);
  memmove(child->last_errors, child->last_errors + child->errors_size - kept, kept);
  memcpy(child->last_errors + kept, bytes + count - fresh, fresh);
  child->errors_size = kept + fresh;
}

// Moves what can be moved in either direction. False if nothing could be.
static bool exchange(Child *child, double seconds) {
  const size_t room = CHILD_LINE_SIZE - child->heard_size;
  if (child->unsent_size > 0) write_input(child);
  struct pollfd ends[] = {{.fd = child->unsent_size > 0 ? child->input : -1, .events = POLLOUT},
                          {.fd = room > 0 ? child->output : -1, .events = POLLIN},
                          {.fd = child->errors, .events = POLLIN}};
  if (poll(ends, COUNT_OF(ends), (int)(1000 * seconds)) <= 0) return false;
  if (ends[1].revents != 0)
    child->heard_size += read_some(&child->output, child->heard + child->heard_size, room);
  if (ends[2].revents != 0) read_errors(child);
  return true;
}

static bool has_left(Child *child) {
  if (child->process != 0 && waitpid(child->process, &child->ending, WNOHANG) != 0)
    child->process = 0;
  return child->process == 0;
}

static bool has_line(const Child *child) {
  return child->heard_size == CHILD_LINE_SIZE ||
         memchr(child->heard, '\n', child->heard_size) != NULL;
}

ChildNews child_wait(Child *child, double seconds) {
  // What it started may hold the output open after it has left.
  if (!has_line(child) && !exchange(child, seconds) && has_left(child) && !exchange(child, 0))
    return CHILD_GONE;
  if (has_line(child)) return CHILD_HAS_LINE;
  return child->output < 0 ? CHILD_GONE : CHILD_SILENT;
}

static void reap(pid_t *process, int *ending) {
  while (*process != 0 && waitpid(*process, ending, 0) < 0 && errno == EINTR) continue;
  *process = 0;
}

void child_end(Child *child, double seconds) {
  enum { LAST_READS = 32 };
  if (!child->started) return;
  child_send(child, NULL, 0);
  shut(&child->input);
  const double deadline = clock_now() + seconds;
  while (!has_left(child) && clock_now() < deadline) exchange(child, 0.002);
  if (child->guard != 0) kill(-child->guard, SIGKILL);
  if (child->process != 0) kill(child->process, SIGKILL); // it may have left the group
  reap(&child->process, &child->ending);
  reap(&child->guard, NULL);
  for (size_t i = 0; i < LAST_READS && exchange(child, 0); i++) continue;
  shut(&child->lifeline);
  shut(&child->input_far);
  shut(&child->output);
  shut(&child->errors);
  child->started = false;
}

Text child_take_line(Child *child) {
  const char *end = memchr(child->heard, '\n', child->heard_size);
  const size_t length = end != NULL ? (size_t)(end - child->heard) : child->heard_size;
  Text raw = text_of("%.*s", (int)length, child->heard);
  Text line = {0};
  text_clean(line.text, sizeof line.text, text_trim(raw.text));
  const size_t used = length + (end != NULL);
  child->heard_size -= used;
  memmove(child->heard, child->heard + used, child->heard_size);
  return line;
}

Text child_errors(const Child *child) {
  Text errors = text_of("%.*s", (int)child->errors_size, child->last_errors);
  char *start = text_trim(errors.text);
  char *second_line = strchr(start, '\n');
  // The first line of a full buffer has lost its beginning.
  if (child->errors_size == CHILD_ERRORS_SIZE && second_line != NULL) start = second_line + 1;
  Text clean = {0};
  text_clean_lines(clean.text, sizeof clean.text, start);
  return clean;
}

Text child_ending(const Child *child) {
  if (WIFSIGNALED(child->ending)) return text_of("was ended by signal %d", WTERMSIG(child->ending));
  return text_of("ended with exit code %d", WEXITSTATUS(child->ending));
}

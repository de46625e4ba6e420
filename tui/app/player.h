// Moves the cursor: by steps, by playing, and by hunting for a breakpoint.
#pragma once

#include "sessions/timeline/breakpoints.h"

typedef struct App App;

typedef struct {
  const char *name;
  Stride stride;
  double rate; // steps a second; 0 for flat out
} Speed;

enum { SPEED_USUAL = 5, SPEED_COUNT = 10 };
extern const Speed speeds[SPEED_COUNT];

typedef struct {
  bool playing;
  uint32_t speed;
  double last_step;
  bool is_own_step;     // the journey is a step of playing, and not one that was asked for
  uint64_t steps_left;  // to take after this one, in the direction of `forward`
  Stride stride_before; // that of the moment on screen, for when the journey is called off

  bool hunting, forward, found;
  Breakpoints quarry;
  Position edge; // how far a backward hunt has come
  Hunter hunter;
  bool follows_event; // on arrival, the selection goes to the event's Q-bit
} Player;

static inline bool player_is_flat_out(const Player *player) {
  return player->playing && speeds[player->speed].rate == 0;
}
void player_release(Player *player);

// Sets out for a position, to be told of at this stride.
void player_go(App *app, Position goal, Stride stride);
// Follows that step with this many more of its stride.
void player_repeat(App *app, uint64_t count, bool forward);
void player_play(App *app, bool playing);
void player_pause(App *app);
void player_hunt(App *app, const Breakpoints *quarry, bool forward);
// Stops playing, hunting and seeking: a quick run wherever it has come to, and a slow one at the
// moment on screen. If an edit has outdated that moment, the cursor travels on to the nearest.
void player_stop(App *app);
// The same, but it waits for that arrival.
void player_halt(App *app);
// Gives up a slow step of playing, so that a key can act on the moment on screen. False if the
// journey is of another kind.
bool player_drop_own_step(App *app);

// Works toward the goal until the deadline; true on arrival.
bool player_travel(App *app, double deadline);
// Takes the steps that playing has made due, and says how long until the next.
void player_advance(App *app);
double player_wait(const Player *player);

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

  bool hunting, forward, found;
  Breakpoints quarry;
  Position edge; // how far a backward hunt has come
  Walker hunter;
  bool follows_event; // on arrival, the selection goes to the event's Q-bit
} Player;

static inline bool player_is_flat_out(const Player *player) {
  return player->playing && speeds[player->speed].rate == 0;
}
void player_release(Player *player);

// Sets out for a position, to be told of at this stride.
void player_go(App *app, Position goal, Stride stride);
void player_play(App *app, bool playing);
void player_pause(App *app);
bool player_hunt(App *app, const Breakpoints *quarry, bool forward, Status *status);
// Stops playing, hunting and seeking, wherever they have come to.
void player_halt(App *app);

// Works toward the goal until the deadline; true on arrival.
bool player_travel(App *app, double deadline);
// Takes the steps that playing has made due, and says how long until the next.
void player_advance(App *app);
double player_wait(const Player *player);

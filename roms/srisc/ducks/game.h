// What the game's files share. Lengths are in pixels, times in frames, and angles in degrees.
#pragma once

#include "assets.h"

enum { SCREEN_WIDTH = 480, SCREEN_HEIGHT = 272, SECOND = 60, DUCK_COUNT = 4, DUCKLING_COUNT = 28 };

typedef struct Body {
  float x, y, speed_x, speed_y;
  int angle;
} Body;

typedef struct Duckling {
  Body body;
  bool is_led;
  int hatching, shy;  // Until these have run down, it is an egg, and nobody can take it.
} Duckling;

typedef struct Duck {
  Body body, nest;
  Duckling* row[DUCKLING_COUNT];
  int length, score;
  int dash, quack, dizzy;  // Each is set by its event, and runs down.
} Duck;

/// What a player, or the computer, wants a duck to do in this frame.
typedef struct Orders {
  bool swim, dash, quack;
  int angle;
} Orders;

static inline float distance(const Body* a, const Body* b) {
  const float x = (b->x - a->x) * 16, y = (b->y - a->y) * 16;
  return get_square_root(x * x + y * y) / 16.0f;
}
static inline int angle_to(const Body* a, const Body* b) { return get_angle((b->x - a->x) * 16, (b->y - a->y) * 16); }
static inline float across(int angle, float length) { return get_cosine(angle, 1024) * length / 1024; }
static inline float down(int angle, float length) { return get_sine(angle, 1024) * length / 1024; }
static inline Body ahead_of(const Body* body, float length) {
  return (Body){body->x + across(body->angle, length), body->y + down(body->angle, length), .angle = body->angle};
}
static inline void run_down(int* timer) { *timer -= *timer > 0; }

// pond.c
extern const Map* pond;
extern int shake;
void open_pond(const Map* map);
bool is_land(Body at);
void turn(Body* body, int angle, int most);
void push(Body* body, int angle, float speed);
void drift(Body* body);
void lay_egg(Duckling* duckling, int hatching);
void add_ripple(const Body* at, int radius, int points);
void update_pond(void);
void draw_pond(void);

// ducks.c
extern Duck ducks[DUCK_COUNT];
extern Duckling ducklings[DUCKLING_COUNT];
void place_ducks(void);
void update_duck(Duck* duck, Orders orders);
void update_ducklings(void);
void bite(Body jaws);
void wear_colours(int index);
void draw_ducks(void);

// computer.c
Orders computer_orders(const Duck* duck, int skill, int time_left);

// main.c
void label(int x, int y, const char* text, int scale, int colour);
void label_number(int x, int y, int number, int scale, int colour);

// Bodies that pull on each other. Nearly all the work is on floats.
#include <math.h>

#include "rounds.h"

enum { BODY_COUNT = 32 };
typedef struct {
  float x, y, speed_x, speed_y;
} Body;
static Body bodies[BODY_COUNT];

static void pull(Body* body, const Body* other) {
  const float across = other->x - body->x;
  const float down = other->y - body->y;
  const float square = across * across + down * down + 1;
  const float force = 10 / (square * sqrtf(square));
  body->speed_x += across * force;
  body->speed_y += down * force;
}

static uint32_t round_of_work(void) {
  for (Body* body = bodies; body < bodies + BODY_COUNT; ++body) {
    const uint32_t place = next_random();
    *body = (Body){(float)(place % 256), (float)(place >> 24), 0, 0};
  }
  for (int step = 0; step < 20; ++step) {
    for (Body* body = bodies; body < bodies + BODY_COUNT; ++body) {
      for (const Body* other = bodies; other < bodies + BODY_COUNT; ++other) pull(body, other);
      body->x += body->speed_x;
      body->y += body->speed_y;
    }
  }
  return (uint32_t)(int32_t)(bodies[0].x * 1000);
}

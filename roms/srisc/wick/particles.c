// A ring of particles, in which each new one replaces the oldest.

#include "particles.h"

#include <curio.h>

#include "numbers.h"

typedef struct Particle {
  int x, y, speed_x, speed_y;
  int weight;  ///< The weight is negative for a particle that rises.
  int life, colour;
} Particle;

enum { PARTICLE_COUNT = 48 };

static Particle particles[PARTICLE_COUNT];
static int oldest_particle;

static void add_particle(Particle particle) {
  particles[oldest_particle] = particle;
  if (++oldest_particle == PARTICLE_COUNT) oldest_particle = 0;
}

void add_burst(int x, int y, int count, int speed, int weight, int colour) {
  for (int made = 0; made < count; ++made) {
    const int speed_x = get_random(2 * speed) - speed;
    const int speed_y = get_random(2 * speed) - speed - weight * 8;
    add_particle((Particle){x, y, speed_x, speed_y, weight, 14 + get_random(16), colour});
  }
}

void clear_particles(void) {
  for (Particle* particle = particles; particle < particles + PARTICLE_COUNT; ++particle) particle->life = 0;
}

void update_particles(void) {
  for (Particle* particle = particles; particle < particles + PARTICLE_COUNT; ++particle) {
    if (particle->life == 0) continue;
    --particle->life;
    particle->speed_y += particle->weight;
    particle->x += particle->speed_x;
    particle->y += particle->speed_y;
  }
}

void draw_particles(void) {
  for (const Particle* particle = particles; particle < particles + PARTICLE_COUNT; ++particle) {
    if (particle->life == 0) continue;
    const int size = 1 + (particle->life > 7) + (particle->life > 22);
    fill_rectangle(to_pixels(particle->x), to_pixels(particle->y), size, size, particle->colour);
  }
}

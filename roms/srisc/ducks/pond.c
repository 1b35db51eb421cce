// The water and what lives in it. The map says where the land, the currents, the eggs and the pikes are.

#include "game.h"

enum { MOST_PIKES = 4, MOST_RIPPLES = 32, RIPPLE_TIME = 30 };

const Map* pond;
int shake;
static int water_layer, land_layer, pike_count, next_ripple;
static struct Pike {
  Body body;
  const MapObject* route;
  int corner;
} pikes[MOST_PIKES];
static struct Ripple { int x, y, radius, points, life; } ripples[MOST_RIPPLES];

void open_pond(const Map* map) {
  pond = map;
  water_layer = find_layer(map, "water");
  land_layer = find_layer(map, "land");
  pike_count = 0;
  for (const MapObject* route = 0; (route = find_object_of_type(map, "pike", route)) && pike_count < MOST_PIKES;)
    pikes[pike_count++] = (struct Pike){{.x = route->points->x, .y = route->points->y}, route, 0};
  draw_into(aerial_view, 0);
  draw_map(0, 0, map);
  draw_into_screen();
}

bool is_land(Body at) { return count_tiles_with(pond, land_layer, at.x - 5, at.y - 5, 10, 10, "solid") > 0; }

void turn(Body* body, int angle, int most) {
  int change = (angle - body->angle + 900) % 360 - 180;
  if (change > most) change = most;
  if (change < -most) change = -most;
  body->angle = (body->angle + change + 360) % 360;
}

void push(Body* body, int angle, float speed) {
  body->speed_x += across(angle, speed);
  body->speed_y += down(angle, speed);
}

/// Moves a body for a frame. The tile under it may slow it down or carry it along, and it bounces off the land.
void drift(Body* body) {
  const int tile = get_tile(pond, water_layer, body->x, body->y);
  const float speed = tile_float(pond, tile, "speed", 1);
  const float x = body->x + body->speed_x * speed + tile_float(pond, tile, "flow_x", 0);
  const float y = body->y + body->speed_y * speed + tile_float(pond, tile, "flow_y", 0);
  const bool was_afloat = !is_land(*body), is_x_blocked = was_afloat && is_land((Body){.x = x, .y = body->y});
  if (!is_x_blocked) body->x = x;
  const bool is_y_blocked = was_afloat && is_land((Body){.x = body->x, .y = y});
  if (!is_y_blocked) body->y = y;
  body->speed_x *= is_x_blocked ? -0.4f : 0.9f;
  body->speed_y *= is_y_blocked ? -0.4f : 0.9f;
}

void lay_egg(Duckling* duckling, int hatching) {
  const MapObject* area = 0;
  for (int skips = get_random(12); !area || skips-- > 0;) area = find_object_of_type(pond, "eggs", area);
  const int x = area->x + get_random(area->width), y = area->y + get_random(area->height);
  *duckling = (Duckling){{x, y, .angle = get_random(360)}, .hatching = hatching};
}

void add_ripple(const Body* at, int radius, int points) {
  ripples[next_ripple++ % MOST_RIPPLES] = (struct Ripple){at->x, at->y, radius, points, RIPPLE_TIME};
}

void update_pond(void) {
  run_down(&shake);
  for (int index = 0; index < MOST_RIPPLES; ++index) run_down(&ripples[index].life);
  for (struct Pike* pike = pikes; pike < pikes + pike_count; ++pike) {
    Body* body = &pike->body;
    const Body goal = {.x = pike->route->points[pike->corner].x, .y = pike->route->points[pike->corner].y};
    if (distance(body, &goal) < 24) pike->corner = (pike->corner + 1) % pike->route->point_count;
    turn(body, angle_to(body, &goal), 3);
    *body = ahead_of(body, object_float(pike->route, "speed", 1));
    bite(ahead_of(body, 16));
  }
}

void draw_pond(void) {
  draw_map(0, 0, pond);
  for (const struct Ripple* ripple = ripples; ripple < ripples + MOST_RIPPLES; ++ripple) {
    const int life = ripple->life, radius = ripple->radius - ripple->radius * life * life / RIPPLE_TIME / RIPPLE_TIME;
    if (life > 0) draw_ellipse(ripple->x, ripple->y, radius, radius * 7 / 8, life > 12 ? FOAM : RIPPLE);
    if (life > 0 && ripple->points) label_number(ripple->x, ripple->y - 40 + life, ripple->points, 1, YELLOW);
  }
  for (const struct Pike* pike = pikes; pike < pikes + pike_count; ++pike)
    draw_sprite_turned(pike->body.x, pike->body.y, pike_sprites, get_frame() / 8 % 4, FLIP_NONE, pike->body.angle, 100);
}

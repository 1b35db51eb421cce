// The rules: ducks gather ducklings, steal them from each other, and score them at their nests.

#include "game.h"

enum { DASH_WAIT = 70, DASH_TIME = 20, QUACK_WAIT = 180, QUACK_REACH = 56, DIZZY_TIME = 50, GAP = 11 };

Duck ducks[DUCK_COUNT];
Duckling ducklings[DUCKLING_COUNT];

static bool is_dashing(const Duck* duck) { return duck->dash > DASH_WAIT - DASH_TIME; }

void place_ducks(void) {
  for (const MapObject* nest = 0; (nest = find_object_of_type(pond, "nest", nest));) {
    Body home = {.x = nest->x + nest->width / 2.0f, .y = nest->y + nest->height / 2.0f};
    home.angle = angle_to(&home, &(Body){.x = pond->width / 2.0f, .y = pond->height / 2.0f});
    ducks[object_number(nest, "player", 1) - 1] = (Duck){.body = home, .nest = home};
  }
  for (int index = 0; index < DUCKLING_COUNT; ++index) lay_egg(&ducklings[index], index * 12 + 1);
}

static void join(Duck* duck, Duckling* duckling) {
  duckling->is_led = true;
  duckling->shy = SECOND * 3 / 4;
  duck->row[duck->length++] = duckling;
}

/// Cuts a row at one of its ducklings. The tail follows the thief, or scatters if there is none.
static void cut_row(Duck* duck, int place, Duck* thief) {
  add_ripple(&duck->row[place]->body, 26, 0);
  for (Duckling** lost = duck->row + place; lost < duck->row + duck->length; ++lost) {
    **lost = (Duckling){.body = (*lost)->body, .shy = SECOND * 3 / 4};
    push(&(*lost)->body, get_random(360), 3);
    if (thief) join(thief, *lost);
  }
  duck->length = place;
  shake = 8;
  play_sample(splash, 70, thief ? 4 : -5);
  play_sample(quack, 60, 7);
}

/// Returns the place of the first duckling in a row that is near a body and can be taken, or -1.
static int place_near(const Duck* duck, const Body* body, float reach) {
  for (int place = 0; place < duck->length; ++place) {
    if (!duck->row[place]->shy && distance(&duck->row[place]->body, body) < reach) return place;
  }
  return -1;
}

void bite(Body jaws) {
  for (Duck* duck = ducks; duck < ducks + DUCK_COUNT; ++duck) {
    const int place = place_near(duck, &jaws, 9);
    if (place >= 0) cut_row(duck, place, 0);
    if (duck->dizzy || distance(&duck->body, &jaws) > 12) continue;
    duck->dizzy = DIZZY_TIME;
    push(&duck->body, angle_to(&jaws, &duck->body), 5);
    play_sample(quack, 60, -5);
    if (duck->length > 0) cut_row(duck, 0, 0);
  }
}

static void obey(Duck* duck, Orders orders) {
  Body* body = &duck->body;
  if (orders.swim) turn(body, orders.angle, 12);
  if (orders.swim) push(body, body->angle, 0.19f - 0.002f * duck->length);
  if (orders.dash && !duck->dash) {
    duck->dash = DASH_WAIT;
    push(body, body->angle, 4.5f);
    play_sample(splash, 35, 9);
  }
  if (orders.quack && !duck->quack) {
    duck->quack = QUACK_WAIT;
    add_ripple(body, QUACK_REACH, 0);
    play_sample(quack, 80, 2 * (duck - ducks) - 2);
  }
}

/// A quack throws rivals back, a dash robs them, and otherwise ducks only jostle.
static void meet(Duck* duck, Duck* rival) {
  const float apart = distance(&duck->body, &rival->body);
  if (apart < 17) push(&rival->body, angle_to(&duck->body, &rival->body), is_dashing(duck) ? 1.5f : 0.3f);
  if (duck->quack == QUACK_WAIT && apart < QUACK_REACH) {
    push(&rival->body, angle_to(&duck->body, &rival->body), 6);
    rival->dizzy = DIZZY_TIME / 2;
  }
  const int place = is_dashing(duck) && !duck->dizzy ? place_near(rival, &duck->body, 12) : -1;
  if (place >= 0) cut_row(rival, place, duck);
}

static void gather_and_lead(Duck* duck) {
  const float reach = duck->quack == QUACK_WAIT ? QUACK_REACH * 2 / 3 : 14;
  for (Duckling* stray = ducklings; stray < ducklings + DUCKLING_COUNT; ++stray) {
    if (stray->is_led || stray->hatching || stray->shy || distance(&stray->body, &duck->body) > reach) continue;
    join(duck, stray);
    play_sample(peep, 30, duck->length / 2);
  }
  for (int place = 0; place < duck->length; ++place) {
    Body* follower = &duck->row[place]->body;
    const Body* leader = place == 0 ? &duck->body : &duck->row[place - 1]->body;
    const float slack = distance(follower, leader) - (place == 0 ? GAP + 6 : GAP);
    follower->angle = angle_to(follower, leader);
    if (slack > 0) *follower = ahead_of(follower, slack * 0.4f);
  }
}

void update_duck(Duck* duck, Orders orders) {
  run_down(&duck->dash);
  run_down(&duck->quack);
  run_down(&duck->dizzy);
  if (!duck->dizzy) obey(duck, orders);
  drift(&duck->body);
  for (int other = 1; other < DUCK_COUNT; ++other) meet(duck, &ducks[(duck - ducks + other) % DUCK_COUNT]);
  gather_and_lead(duck);
  // A duckling scores its place in the row, so a row of 4 brings 10 points and one of 8 brings 36.
  if (duck->length > 0 && get_frame() % 4 == 0 && distance(&duck->body, &duck->nest) < 28) {
    duck->score += duck->length;
    add_ripple(&duck->row[duck->length - 1]->body, 10, duck->length);
    play_sample(pluck, 80, 24 - duck->length);
    lay_egg(duck->row[--duck->length], 2 * SECOND + get_random(3 * SECOND));
  }
}

void update_ducklings(void) {
  for (Duckling* duckling = ducklings; duckling < ducklings + DUCKLING_COUNT; ++duckling) {
    Body* body = &duckling->body;
    run_down(&duckling->shy);
    run_down(&duckling->hatching);
    if (duckling->hatching == 1) add_ripple(body, 12, 0);
    if (duckling->is_led || duckling->hatching) continue;
    const bool is_ashore = is_land(*body);
    const bool turns_back = is_ashore || is_land(ahead_of(body, 16));
    turn(body, turns_back ? angle_to(body, &(Body){.x = pond->width / 2.0f, .y = 72}) : get_random(360), 6);
    push(body, body->angle, is_ashore ? 0.1f : 0.02f);
    drift(body);
  }
}

/// The sprites are yellow. From now on they are drawn in one duck's colours.
void wear_colours(int index) {
  swap_colour(YELLOW, FIRST_DUCK_COLOUR + 2 * index);
  swap_colour(DARK_YELLOW, FIRST_DUCK_COLOUR + 2 * index + 1);
}

static void draw_swimmer(const Body* body, int sprite, int spin) {
  draw_sprite_turned(body->x, body->y, sprites, sprite, FLIP_NONE, body->angle + spin, 100);
}

static void draw_wakes_and_shadows(void) {
  set_pattern(PATTERN_HALF);
  for (const Duck* duck = ducks; duck < ducks + DUCK_COUNT; ++duck) {
    const Body* body = &duck->body;
    const float x = body->x - 20 * body->speed_x, y = body->y - 20 * body->speed_y;
    const float spread_x = 7 * body->speed_y, spread_y = -7 * body->speed_x;
    fill_triangle(body->x, body->y, x + spread_x, y + spread_y, x - spread_x, y - spread_y, RIPPLE);
    fill_ellipse(duck->nest.x, duck->nest.y, 9, 8, FIRST_DUCK_COLOUR + 2 * (duck - ducks));
    fill_ellipse(body->x, body->y + 3, 12, 10, SHADOW);
  }
  set_pattern(PATTERN_SOLID);
}

void draw_ducks(void) {
  const int paddle = get_frame() / 8 % 2;
  draw_wakes_and_shadows();
  for (const Duckling* stray = ducklings; stray < ducklings + DUCKLING_COUNT; ++stray) {
    // An egg bobs up in its last second. Before that its size is negative, so nothing is drawn.
    const int size = stray->hatching < 35 ? 100 : 4 * (SECOND - stray->hatching);
    if (stray->hatching) draw_sprite_turned(stray->body.x, stray->body.y, sprites, EGG, 0, 30 * paddle - 15, size);
    if (!stray->hatching && !stray->is_led) draw_swimmer(&stray->body, DUCKLING + paddle, 0);
  }
  for (const Duck* duck = ducks; duck < ducks + DUCK_COUNT; ++duck) {
    wear_colours(duck - ducks);
    for (int place = duck->length; place-- > 0;) draw_swimmer(&duck->row[place]->body, DUCKLING + paddle, 0);
    int sprite = is_dashing(duck) ? DUCK_DASHING : DUCK_SWIMMING + paddle;
    if (duck->quack > QUACK_WAIT - 15) sprite = DUCK_QUACKING;
    if (duck->dizzy % 12 > 7) swap_all_colours(WHITE);
    draw_swimmer(&duck->body, sprite, duck->dizzy * 360 / (DIZZY_TIME / 2));
    reset_swaps();
  }
}

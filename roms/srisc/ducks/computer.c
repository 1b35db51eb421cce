// The computer's ducks. They give the same orders as a player can.

#include "game.h"

/// Returns the nearest angle to the wanted one at which the water ahead is open.
static int open_angle(const Body* body, int wanted) {
  for (int change = 0; change<180; change = change> 0 ? -change : 25 - change) {
    const Body facing = {body->x, body->y, .angle = (wanted + change + 360) % 360};
    if (!is_land(ahead_of(&facing, 9)) && !is_land(ahead_of(&facing, 18))) return facing.angle;
  }
  return wanted;
}

/// The skill is 0, 1 or 2. A better duck rests less, is greedier, and is quicker to dash and to quack.
Orders computer_orders(const Duck* duck, int skill, int time_left) {
  const Body *body = &duck->body, *goal = &duck->nest;
  const float way_home = distance(body, goal);
  const bool goes_home = duck->length >= 4 + 2 * skill + (duck - ducks) % 3 ||
                         (duck->length > 0 && (way_home < 30 || time_left < way_home + SECOND));
  float least_cost = goes_home ? 0 : 1000;
  for (const Duckling* stray = ducklings; stray < ducklings + DUCKLING_COUNT; ++stray) {
    const float cost = distance(body, &stray->body) + stray->hatching + stray->shy;
    if (stray->is_led || cost >= least_cost) continue;
    least_cost = cost;
    goal = &stray->body;
  }
  bool wants_dash = goes_home && way_home > 70, wants_quack = false;
  for (const Duck* rival = ducks; rival < ducks + DUCK_COUNT; ++rival) {
    if (rival == duck) continue;
    if (duck->length >= 4 && distance(body, &rival->body) < 45) wants_quack = true;
    if (rival->length < 3 || rival->row[1]->shy || duck->dash > 20) continue;
    const Body* prey = &rival->row[1]->body;
    const float cost = distance(body, prey) - 4 * (skill + 1) * rival->length + 20;
    if (goes_home || cost >= least_cost) continue;
    least_cost = cost;
    goal = prey;
    wants_dash = distance(body, prey) < 50;
  }
  const int angle = open_angle(body, angle_to(body, goal)), miss = (angle - body->angle + 360) % 360;
  const bool is_alert = get_random(50 - 22 * skill) == 0;
  const bool dashes = is_alert && wants_dash && (miss < 25 || miss > 335), quacks = is_alert && wants_quack;
  return (Orders){.swim = get_frame() % 10 < 6 + 2 * skill, .dash = dashes, .quack = quacks, .angle = angle};
}

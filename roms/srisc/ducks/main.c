// Touch buttons: arrows {a} {b} {start}
// Touch controls: Arrows swim, {a} dashes, {b} quacks, {start} pauses.

// The title, a round and the results. Each is a loop that returns when it is over.

#include "game.h"

enum { ROUND_TIME = 75 * SECOND, COUNT_IN = 3 * SECOND, POND_COUNT = 3, SKILL_COUNT = 3, FADE_TIME = 20 };
enum { MIDDLE = SCREEN_WIDTH / 2, CAMERA_Y = 12, WATER_VOICE = 3, ARROWS = PAD_UP | PAD_DOWN | PAD_LEFT | PAD_RIGHT };

static const Map* const ponds[POND_COUNT] = {mill_pond, whirl_pond, reed_pond};
static const char* const skill_names[SKILL_COUNT] = {"Gentle rivals", "Keen rivals", "Ruthless rivals"};
static int chosen_pond, skill, fade;
static bool is_muted;
static float camera_x;

/// Draws centred text with a shadow.
void label(int x, int y, const char* text, int scale, int colour) {
  set_text_style(scale, TEXT_CENTRED + TEXT_PROPORTIONAL);
  draw_text(x + (scale + 1) / 2, y + (scale + 1) / 2, text, INK);
  draw_text(x, y, text, colour);
}

void label_number(int x, int y, int number, int scale, int colour) {
  char digits[12] = "", *first = digits + 11;
  do *--first = '0' + number % 10;
  while ((number /= 10) > 0);
  label(x, y, first, scale, colour);
}

static void prompt(int y, const char* text) {
  set_text_style(1, TEXT_PROPORTIONAL);
  fill_rectangle(MIDDLE - get_text_width(text) / 2 - 5, y - 3, get_text_width(text) + 10, 13, INK);
  label(MIDDLE, y, text, 1, YELLOW);
}

static void show_picture(void) {
  run_down(&fade);
  set_fade(0, 0, 0, fade * 100 / FADE_TIME);
  if (get_key_pressed(KEY_M)) is_muted = !is_muted;
  pause_music(is_muted);
  next_frame();
}

/// Circles low over the pond. The picture's four corners are where four rays from the eye meet the water.
static void draw_flight(void) {
  const int angle = get_frame() / 4, near = 100 * 16, far = 3 * near;  // A texture's lengths are in sixteenths.
  const float sway = get_frame() % 4 / 229.0f;                         // The quarters of a degree, in radians.
  const float ahead_x = across(angle, 1) - down(angle, sway), ahead_y = down(angle, 1) + across(angle, sway);
  for (int corner = 0; corner < 4; ++corner) {
    const int depth = corner < 2 ? far : near, side = (corner % 2 == 0 ? -depth : depth) * 4 / 5;
    const int u = 8 * pond->width + (depth - 160 * 16) * ahead_x - side * ahead_y;
    const int v = 8 * pond->height + (depth - 160 * 16) * ahead_y + side * ahead_x;
    set_corner(corner % 3 + 1, corner % 2 * SCREEN_WIDTH, corner / 2 * SCREEN_HEIGHT, u, v, depth);
    if (corner >= 2) draw_textured_triangle(aerial_view, 0);
  }
}

static void run_title(void) {
  play_music(song);
  for (fade = FADE_TIME; fade > 0 || !get_pressed(PAD_START | PAD_A | MOUSE_LEFT); show_picture()) {
    const int step = get_pressed(PAD_RIGHT | PAD_X) - get_pressed(PAD_LEFT);
    chosen_pond = (chosen_pond + POND_COUNT + step) % POND_COUNT;
    if (pond != ponds[chosen_pond]) open_pond(ponds[chosen_pond]);
    skill = (skill + SKILL_COUNT + get_pressed(PAD_UP | PAD_Y) - get_pressed(PAD_DOWN)) % SKILL_COUNT;
    if (get_pressed(ARROWS | PAD_X | PAD_Y)) play_sample(peep, 50, 2 * (skill + chosen_pond));
    draw_flight();
    label(MIDDLE, 22, "Ducks in a row", 4, YELLOW);
    label(MIDDLE, 62, "Lead long rows of ducklings home.\nA: dash through a row to steal it.  B: quack!", 1, WHITE);
    for (int index = 0; index < DUCK_COUNT; ++index) {
      const int x = 90 + 100 * index, sway = get_sine(get_frame() * 4 + 70 * index, 12);
      const int sprite = get_held_by(index + 1, PAD_B) ? DUCK_QUACKING : get_frame() / 12 % 2;
      if (get_pressed_by(index + 1, PAD_B)) play_sample(quack, 80, 2 * index - 2);
      wear_colours(index);
      draw_sprite_turned(x, 128, sprites, sprite, FLIP_NONE, sway - 90, 200);
      label(x, 164, get_joined(index + 1) ? "Player" : "Computer\nB to join", 1, YELLOW);
      reset_swaps();
    }
    label(MIDDLE, 200, map_text(pond, "title", "A pond"), 2, WHITE);
    label(MIDDLE, 220, skill_names[skill], 1, WHITE);
    prompt(250, "Left, right: pond     Up, down: rivals     A: start");
  }
}

static Orders player_orders(int player, const Duck* duck) {
  int x = get_held_by(player, PAD_RIGHT) - get_held_by(player, PAD_LEFT);
  int y = get_held_by(player, PAD_DOWN) - get_held_by(player, PAD_UP);
  if (get_held_by(player, MOUSE_LEFT)) {
    x = get_pointer_x() + camera_x - duck->body.x;
    y = get_pointer_y() + CAMERA_Y - duck->body.y;
  }
  const bool dash = get_pressed_by(player, PAD_A | MOUSE_RIGHT), quack = get_pressed_by(player, PAD_B | MOUSE_MIDDLE);
  return (Orders){.swim = x != 0 || y != 0, .dash = dash, .quack = quack, .angle = get_angle(x, y)};
}

static void draw_round(int time_left) {
  camera_x += ((pond->width - SCREEN_WIDTH) * ducks[0].body.x / pond->width - camera_x) * 0.02f;
  set_camera(camera_x, CAMERA_Y + shake % 2 * 2);
  draw_pond();
  draw_ducks();
  set_camera(0, 0);
  fill_rectangle(0, 0, SCREEN_WIDTH, 16, INK);
  label_number(MIDDLE, 1, (time_left + SECOND - 1) / SECOND, 2, time_left < 10 * SECOND ? YELLOW : FOAM);
  for (int index = 0; index < DUCK_COUNT; ++index) {
    const int x = 40 + 100 * index + index / 2 * 90;
    wear_colours(index);
    draw_stretched(x - 24, 2, 15, 12, sprites, 16, 10, 15, 12, FLIP_NONE);  // The duck's head.
    label_number(x + 16, 1, ducks[index].score, 2, YELLOW);
    const Body* nest = &ducks[index].nest;
    if (get_joined(index + 1)) label(nest->x - camera_x, nest->y - CAMERA_Y + 20, "Home", 1, YELLOW);
    reset_swaps();
  }
}

static void run_pause(void) {
  label(MIDDLE, 120, "Paused", 3, WHITE);
  pause_music(true);
  stop_sample(WATER_VOICE);
  do next_frame();
  while (!get_pressed(PAD_START));
}

static void run_round(void) {
  place_ducks();
  fade = FADE_TIME;
  for (int time_left = ROUND_TIME + COUNT_IN; time_left > 0; --time_left) {
    const int count_in = time_left - ROUND_TIME;
    for (int index = 0; index < DUCK_COUNT && count_in <= 0; ++index) {
      Duck* duck = &ducks[index];
      const int player = index + 1;
      update_duck(duck, get_joined(player) ? player_orders(player, duck) : computer_orders(duck, skill, time_left));
    }
    update_ducklings();
    update_pond();
    loop_sample(WATER_VOICE, lapping, 12 + shake * 3, 0);
    const bool is_counting = count_in >= 0 || time_left <= 5 * SECOND;
    if (is_counting && time_left % SECOND == 0) play_effect_at(tick, count_in == 0 ? 12 : 0);
    draw_round(count_in > 0 ? ROUND_TIME : time_left);
    if (count_in > 0) label_number(MIDDLE, 110, (count_in + SECOND - 1) / SECOND, 6, WHITE);
    if (get_pressed(PAD_START) && fade == 0) run_pause();
    show_picture();
  }
}

static void run_results(void) {
  int top = 1;
  for (int index = 0; index < DUCK_COUNT; ++index) {
    if (ducks[index].score > top) top = ducks[index].score;
    if (get_joined(index + 1)) save_best(chosen_pond, ducks[index].score);
  }
  stop_sound();
  play_effect(fanfare);
  for (int age = 0; age < SECOND || !get_pressed(PAD_START | PAD_A | MOUSE_LEFT); ++age, show_picture()) {
    draw_flight();
    for (int index = 0; index < DUCK_COUNT; ++index) {
      const int x = 90 + 100 * index, score = age < SECOND ? ducks[index].score * age / SECOND : ducks[index].score;
      const int y = 200 - 110 * score / top;
      wear_colours(index);
      fill_rectangle(x - 30, y, 60, 228 - y, DARK_YELLOW);
      draw_sprite_turned(x, y - 28, sprites, score == top ? age / 10 % 2 * DUCK_DASHING : 0, FLIP_NONE, -90, 200);
      reset_swaps();
      if (score == top) draw_sprite_turned(x, y - 66, sprites, CROWN, FLIP_NONE, get_sine(age * 6, 10), 200);
      label_number(x, y + 7, score, 2, WHITE);
    }
    label(MIDDLE - 20, 235, "Best on this pond:", 1, WHITE);
    label_number(MIDDLE + 60, 235, load_number(chosen_pond), 1, YELLOW);
    prompt(252, "A: go on");
  }
}

int main(void) {
  set_clock(30);
  open_screen(SCREEN_WIDTH, SCREEN_HEIGHT);
  use_palette(colours);
  use_font(font, "");
  for (;;) {
    run_title();
    run_round();
    run_results();
  }
}

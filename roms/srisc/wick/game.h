// The state of a run, and the records that outlast it.

#pragma once

typedef enum Scene { SCENE_TITLE, SCENE_PLAYING, SCENE_PAUSED, SCENE_SNUFFED, SCENE_CLEARED, SCENE_ENDING } Scene;

enum { SLOT_BEST_SCORE, SLOT_FURTHEST_LEVEL, SLOT_SECONDS_TO_SPARE };
enum { SPARK_POINTS = 50, ENEMY_POINTS = 100, SECOND_POINTS = 10, QUEEN_POINTS = 2000 };
enum { LONGEST_TIME = 100 * 60 - 1 };

typedef struct Game {
  Scene scene;
  int ticks;        ///< Frames since the scene began.
  int world_ticks;  ///< Frames for which the level has moved. They stand still in a pause.
  int first_level, level;
  int score;
  int sparks, level_sparks;  ///< The sparks that are taken in this level, and all that it has.
  int all_sparks;
  int frames, all_frames;  ///< The frames played in this level, and in the earlier ones.
  int falls;
  int shake;   ///< Frames for which the screen still shakes.
  int freeze;  ///< Frames for which the world holds still, to give a hit some weight.
} Game;

extern Game game;

void enter_scene(Scene scene);

void save_best_time(int seconds);
/// Returns the best time in seconds, or 0 if the whole game has never been played through.
int load_best_time(void);

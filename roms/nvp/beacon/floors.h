// What makes each floor of the tower different.

#pragma once

#include <curio.h>

enum { FLOOR_COUNT = 5, MOST_COLUMNS = 32, MOST_ROWS = 16 };

typedef struct Floor {
  const char* name;
  const char* advice;
  const Palette* colours;
  const Sheet* sheet;
  const Sheet* sky;  ///< Null where there is a ceiling.
  const Tune* music;
  int ambient_light;
  int snuffer_speed;
  int start_angle;
  const char* plan[MOST_ROWS];  ///< The top of floors.c says what each character means.
} Floor;

extern const Floor floors[FLOOR_COUNT];

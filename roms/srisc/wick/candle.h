// How Wick looks.

#pragma once

/// The rows of hero.png, with four frames in each.
typedef enum Pose {
  POSE_STAND,
  POSE_BLINK,
  POSE_RUN,
  POSE_RISE,
  POSE_FALL,
  POSE_LAND,
  POSE_DASH,
  POSE_HURT,
  POSE_CHEER
} Pose;

/// Draws Wick with his feet at x, y.
void draw_candle(int x, int y, Pose pose, int facing, int ticks);
/// Draws the hero in the level, in the pose that suits what he is doing.
void draw_hero(void);

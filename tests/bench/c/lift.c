// The controller of a lift, written as a generator of state machines would: every state, timer and signal is a global
// byte, and each tick runs all the machines in turn.
#include "rounds.h"

enum { floor_count = 8, ticks = 20000 };
enum Door { Closed, Opening, Open, Closing };
enum Motor { Resting, Starting, Cruising, Braking };
enum Alarm { Quiet, Warning, Ringing };

uint8_t door, door_timer, door_was, wants_open, is_blocked, was_blocked, reopenings;
uint8_t motor, motor_timer, speed, height, level, goes_up, has_arrived, wants_to_move;
uint8_t alarm_state, alarm_timer, is_overloaded, load, bell, lamp, fan, idle_time;
uint8_t calls[floor_count], calls_above, calls_below, is_called_here, trips;

__attribute__((noinline)) static void read_sensors(uint32_t random) {
  was_blocked = is_blocked;
  is_blocked = door != Closed && random % 128 == 0;
  if ((random >> 8) % 64 == 0) calls[(random >> 16) % floor_count] = 1;
  if (door == Open && door_timer == 4) load = (uint8_t)(random >> 24);
  is_overloaded = load > 240;
  calls_above = calls_below = 0;
  for (int other = 0; other < floor_count; ++other) {
    if (other > level) calls_above |= calls[other];
    if (other < level) calls_below |= calls[other];
  }
  is_called_here = calls[level];
}

__attribute__((noinline)) static void run_planner(void) {
  wants_open = wants_to_move = 0;
  if (motor != Resting) return;
  if (is_called_here || has_arrived) {
    wants_open = 1;
    calls[level] = 0;
  } else if (door == Closed && (calls_above || calls_below)) {
    goes_up = goes_up ? calls_above : !calls_below;
    wants_to_move = 1;
  }
}

__attribute__((noinline)) static void run_door(void) {
  door_was = door;
  if (door_timer != 0) --door_timer;
  switch (door) {
    case Closed:
      if (wants_open) door = Opening;
      break;
    case Opening:
      if (door_timer == 0) door = Open;
      break;
    case Open:
      if (is_blocked || is_overloaded) door_timer = 5;
      if (door_timer == 0) door = Closing;
      break;
    default:
      if (is_blocked && !was_blocked) {
        door = Opening;
        ++reopenings;
      } else if (door_timer == 0) {
        door = Closed;
      }
  }
  if (door != door_was) door_timer = door == Open ? 12 : 6;
}

__attribute__((noinline)) static void run_motor(void) {
  has_arrived = 0;
  switch (motor) {
    case Resting:
      if (wants_to_move) motor = Starting;
      break;
    case Starting:
      if (++speed == 4) motor = Cruising;
      break;
    case Cruising:
      height = (uint8_t)(goes_up ? height + 1 : height - 1);
      level = height / 16;
      if (height % 16 == 0 && calls[level]) motor = Braking;
      break;
    default:
      if (--speed != 0) break;
      motor = Resting;
      has_arrived = 1;
      ++trips;
  }
  motor_timer = motor == Resting ? 0 : (uint8_t)(motor_timer + 1);
}

__attribute__((noinline)) static void run_cabin(void) {
  if (!is_overloaded) {
    alarm_state = Quiet;
  } else if (alarm_state == Quiet) {
    alarm_state = Warning;
    alarm_timer = 3;
  } else if (alarm_state == Warning && --alarm_timer == 0) {
    alarm_state = Ringing;
  }
  bell = has_arrived || (alarm_state == Ringing && !bell);
  if (motor != Resting || door != Closed) {
    idle_time = 0;
  } else if (idle_time < 255) {
    ++idle_time;
  }
  lamp = idle_time < 20;
  fan = lamp && load > 100;
}

static uint32_t round_of_work(void) {
  uint32_t checksum = 0;
  for (int tick = 0; tick < ticks; ++tick) {
    read_sensors(next_random());
    run_planner();
    run_door();
    run_motor();
    run_cabin();
    checksum = checksum * 5 + height + bell + fan + motor_timer;
  }
  return checksum + trips + reopenings;
}

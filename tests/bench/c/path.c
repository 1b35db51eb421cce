// A* from corner to corner of a random map, whose squares are walls or cost from 1 to 4.
#include "rounds.h"

enum { width = 100, height = 75, area = width * height, far_away = 1 << 30 };

struct Candidate {
  int estimate;
  int square;
};

static unsigned char costs[height][width];
static unsigned char is_done[height][width];
static int distances[height][width];
static struct Candidate queue[4 * area];
static int queued;

static void enqueue(struct Candidate candidate) {
  int at = queued++;
  for (; at > 0 && queue[(at - 1) / 2].estimate > candidate.estimate; at = (at - 1) / 2)
    queue[at] = queue[(at - 1) / 2];
  queue[at] = candidate;
}

static struct Candidate dequeue(void) {
  const struct Candidate best = queue[0];
  const struct Candidate last = queue[--queued];
  int at = 0;
  for (int child = 1; child < queued; child = 2 * at + 1) {
    if (child + 1 < queued && queue[child + 1].estimate < queue[child].estimate) ++child;
    if (last.estimate <= queue[child].estimate) break;
    queue[at] = queue[child];
    at = child;
  }
  queue[at] = last;
  return best;
}

static void reach(int x, int y, int distance) {
  if (x < 0 || x >= width || y < 0 || y >= height || costs[y][x] == 0) return;
  distance += costs[y][x];
  if (distance >= distances[y][x]) return;
  distances[y][x] = distance;
  enqueue((struct Candidate){distance + (width - 1 - x) + (height - 1 - y), y * width + x});
}

static uint32_t round_of_work(void) {
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const uint32_t random = next_random();
      costs[y][x] = (unsigned char)(random % 8 == 0 ? 0 : 1 + (random >> 4) % 4);
      is_done[y][x] = 0;
      distances[y][x] = far_away;
    }
  }
  costs[0][0] = 1;
  queued = 0;
  uint32_t visits = 0;
  for (reach(0, 0, 0); queued > 0 && !is_done[height - 1][width - 1];) {
    const int square = dequeue().square;
    const int x = square % width;
    const int y = square / width;
    if (is_done[y][x]) continue;
    is_done[y][x] = 1;
    ++visits;
    const int distance = distances[y][x];
    reach(x + 1, y, distance);
    reach(x, y + 1, distance);
    reach(x - 1, y, distance);
    reach(x, y - 1, distance);
  }
  return visits ^ (uint32_t)distances[height - 1][width - 1] << 16;
}

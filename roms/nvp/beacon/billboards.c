// Keeps the billboards that are in sight in the order of their distances, and draws them.

#include "billboards.h"

#include <curio.h>

#include "art.h"
#include "geometry.h"
#include "light.h"
#include "strips.h"
#include "walls.h"

enum { MOST_BILLBOARDS = 24 };

typedef struct Billboard {
  const Strip* strips;
  int x;            ///< The screen's column at its middle.
  unsigned height;  ///< The height of a wall that is equally far away.
  unsigned size;    ///< Its own height, in sixteenths of `height`.
  unsigned lift;    ///< Its distance above the ground, in 256ths of `height`.
  unsigned shade;
  int left, right;  ///< The columns that no wall hides.
} Billboard;

static struct {
  Camera camera;
  int count;
  Billboard list[MOST_BILLBOARDS];
} billboards;

void begin_billboards(const Camera* camera) {
  billboards.camera = *camera;
  billboards.count = 0;
}

void add_billboard(const Strip* strips, Point place, unsigned size, unsigned lift) {
  const Point ahead = billboards.camera.ahead;
  const Point way = {place.x - billboards.camera.place.x, place.y - billboards.camera.place.y};
  const int distance = (way.x * ahead.x + way.y * ahead.y) >> CELL_BITS;
  const int aside = (way.y * ahead.x - way.x * ahead.y) >> CELL_BITS;
  if (distance < CELL / 4 || absolute(aside) > distance + CELL / 2 || billboards.count == MOST_BILLBOARDS) return;

  const int x = MIDDLE + aside * FOCUS / distance;
  const unsigned height = height_at(distance);
  const int half_width = height * size / (16 * FINE * 2) + 1;
  // A wall is wider than any billboard behind it, so it can only hide the ends.
  int left = larger(x - half_width, 0);
  int right = smaller(x + half_width, SCREEN_WIDTH);
  while (left < right && wall_heights[left] > height) ++left;
  while (left < right && wall_heights[right - 1] > height) --right;
  if (left >= right) return;

  const unsigned shade = shade_at(&billboards.camera, place.x, place.y);
  Billboard* slot = &billboards.list[billboards.count++];
  for (; slot != billboards.list && slot[-1].height > height; --slot) *slot = slot[-1];
  *slot = (Billboard){strips, x, height, size, lift, shade, left, right};
}

static void draw_billboard(Billboard board) {
  const unsigned side = board.height * board.size / 16;
  const unsigned top = HORIZON * FINE + board.height / 2 - board.height * board.lift / 256 - side;
  const int left = board.x - side / (2 * FINE);
  set_clip(board.left, 0, board.right - board.left, SCREEN_HEIGHT);
  for (int texel = 0, x = left; texel < PICTURE_SIZE && x < board.right; ++texel) {
    const int end = left + (texel + 1) * side / (FINE * PICTURE_SIZE);
    if (end > x && end > board.left) draw_strip(&board.strips[texel], x, end - x, top, side, board.shade);
    x = end;
  }
}

void draw_billboards(void) {
  for (int index = 0; index < billboards.count; ++index) draw_billboard(billboards.list[index]);
  reset_clip();
}

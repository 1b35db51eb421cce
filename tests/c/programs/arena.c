// For the debugger's tests, which name its lines by their comments.

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

typedef enum { IDLE, WALKING, FLYING = -4 } Mood;

typedef struct Enemy {
  int x, y;
  char alive;
  char rank;
  short health;
  Mood mood;
  float speed;
  unsigned flags : 3;
  int tilt : 5;
  char name[8];
  struct Enemy* leader;
} Enemy;

Enemy enemies[3] = {{1, 2, 1, 'a', -300, WALKING, 0.5F, 5, -3, "Ann", NULL},
                    {9, 4, 1, 'b', 20, FLYING, 1.25F, 2, 7, "Bo\n", &enemies[0]},
                    {12, 6, 0, 'c', 30, IDLE, 2.0F, 0, 0, "", NULL}};
const char* title = "Arena";
long long total = 5000000000;
double ratio = 0.1;
bool is_over;
unsigned char grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
int (*action)(int);

// Calls itself.
int factorial(int n) {
  if (n < 2) return 1;          // first of factorial
  int rest = factorial(n - 1);  // inner call
  return n * rest;              // product
}

void move(Enemy* enemy, int by) {
  enemy->x += by;                // first of move
  enemy->rank++;                 // rank
  enemy->alive = enemy->x < 11;  // alive
}

int main(void) {
  int sum = 0;                   // first of main
  action = factorial;            // pointer
  for (int i = 0; i < 3; ++i) {  // loop
    move(&enemies[i], i + 1);    // call of move
    sum += enemies[i].x;         // sum
  }
  total += action(4);                                   // call of factorial
  strcpy(enemies[2].name, title);                       // copy
  const int printed = printf("%d %lld\n", sum, total);  // print
  is_over = printed > 0;                                // over
  return 0;                                             // last
}

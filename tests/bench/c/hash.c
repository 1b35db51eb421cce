// Counts the words of a random text in a table with open addressing, hashed with FNV-1a.
#include "rounds.h"

enum { text_size = 24000, slot_count = 8191 };

struct Slot {
  const char* word;
  uint32_t hash;
  int uses;
};

static char text[text_size];
static struct Slot slots[slot_count];

static uint32_t hash_of(const char* word) {
  uint32_t hash = 2166136261U;
  for (; *word != '\0'; ++word) hash = (hash ^ (unsigned char)*word) * 16777619U;
  return hash;
}

static int are_equal(const char* one, const char* other) {
  for (; *one == *other; ++one, ++other) {
    if (*one == '\0') return 1;
  }
  return 0;
}

static struct Slot* slot_for(const char* word) {
  const uint32_t hash = hash_of(word);
  uint32_t index = hash % slot_count;
  while (slots[index].word != NULL && (slots[index].hash != hash || !are_equal(slots[index].word, word)))
    index = (index + 1) % slot_count;
  if (slots[index].word == NULL) slots[index] = (struct Slot){word, hash, 0};
  return &slots[index];
}

static uint32_t round_of_work(void) {
  for (int i = 0; i < text_size - 1; ++i) {
    const uint32_t random = next_random();
    text[i] = (char)(random % 4 == 0 ? '\0' : 'a' + (random >> 8) % 8);
  }
  for (int i = 0; i < slot_count; ++i) slots[i].word = NULL;
  uint32_t sum = 0;
  for (const char* word = text; word < text + text_size; ++word) {
    sum += (uint32_t)++slot_for(word)->uses;
    while (*word != '\0') ++word;
  }
  return sum;
}

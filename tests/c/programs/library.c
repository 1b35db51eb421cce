// The C library: text, the heap, sorting, the calendar and files.

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static int by_size(const void* left, const void* right) { return *(const int*)left - *(const int*)right; }
static void say_goodbye(void) { puts("goodbye"); }

static void use_text(void) {
  char text[64];
  snprintf(text, sizeof text, "%-6s|%5.2s|%+04d|%#x|%c|%%|é", "left", "right", 42, 255, 'z');
  puts(text);
  memmove(text + 3, text, 9);
  memmove(text, text + 1, 17);
  memset(text + 1, '-', 6);
  for (char* letter = text; *letter != 0; ++letter) putchar(toupper((unsigned char)*letter));
  int number = 0;
  double real = 0;
  char word[8];
  const int count = sscanf(" 0x1f word 2.5", "%i %7s %lf", &number, word, &real);
  printf("\n%d %d %s %g %d %s\n", count, number, word, real, strcmp(word, "work") < 0, strstr("haystack", "st"));
  errno = 0;
  strtoll("99999999999999999999", NULL, 10);
  printf("%d\n", errno == ERANGE);
}

static void use_classes(void) {
  unsigned sum = 0;
  for (int letter = -128; letter < 256; ++letter) {
    const int classes[] = {isalpha(letter), iscntrl(letter), isdigit(letter), islower(letter),  isprint(letter),
                           ispunct(letter), isspace(letter), isupper(letter), isxdigit(letter), isblank(letter)};
    for (int index = 0; index < 10; ++index) sum = sum * 31 + (classes[index] != 0);
  }
  printf("%u\n", sum);
}

static void use_heap(void) {
  int* numbers = NULL;
  for (int count = 1; count <= 200; ++count) {
    numbers = realloc(numbers, count * sizeof *numbers);
    numbers[count - 1] = count * 7919 % 211;
    free(calloc(count, 3));
  }
  qsort(numbers, 200, sizeof *numbers, by_size);
  const int* found = bsearch(&numbers[77], numbers, 200, sizeof *numbers, by_size);
  printf("%d %d %d\n", numbers[0], numbers[199], (int)(found - numbers));
  free(numbers);
}

static void use_descriptors(const char* name) {
  const int descriptor = open(name, O_RDONLY);
  printf("%d ", (int)lseek(descriptor, 2, SEEK_SET));
  printf("%d ", (int)lseek(descriptor, 1, SEEK_CUR));
  printf("%d\n", (int)lseek(descriptor, -1, SEEK_END));
  close(descriptor);
  printf("%d ", open(name, O_WRONLY | O_CREAT | O_EXCL, 0600) == -1 && errno == EEXIST);
  printf("%d\n", open("missing.txt", O_RDONLY) == -1 && errno == ENOENT);
}

static void use_files(void) {
  FILE* file = fopen("notes.txt", "w");
  fputs("one\ntwo\n", file);
  fclose(file);
  file = fopen("notes.txt", "a");
  fprintf(file, "%d", 3);
  fclose(file);
  rename("notes.txt", "old.txt");
  file = fopen("old.txt", "r");
  fseek(file, 4, SEEK_SET);
  for (char line[16]; fgets(line, sizeof line, file) != NULL;) fputs(line, stdout);
  fclose(file);
  use_descriptors("old.txt");
  remove("old.txt");
  printf("%d %d\n", fopen("notes.txt", "r") == NULL, fopen("old.txt", "r") == NULL);
}

int main(void) {
  atexit(say_goodbye);
  use_text();
  use_classes();
  use_heap();
  use_files();
  const time_t moment = 1000000000;
  char date[32];
  strftime(date, sizeof date, "%Y-%m-%d %H:%M:%S %a", gmtime(&moment));
  printf("%s %d\n", date, getchar());
  exit(0);
}

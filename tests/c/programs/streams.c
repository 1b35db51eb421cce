// Streams on files: modes, positions, errors, reopening and temporary files.

#include <errno.h>
#include <stdio.h>
#include <string.h>

/// Prints an expression with its value.
#define SHOW(expression) printf("%s: %ld\n", #expression, (long)(expression))

static void show_file(const char* name) {
  FILE* const file = fopen(name, "rb");
  for (int byte; (byte = fgetc(file)) != EOF;) putchar(byte != 0 ? byte : '.');
  putchar('\n');
  fclose(file);
}

static void create_files(void) {
  FILE* const file = fopen("notes", "wx");
  fputs("hello world", file);
  SHOW(fflush(NULL));
  show_file("notes");
  SHOW(fgetc(file));
  SHOW(ferror(file) != 0);
  SHOW(fclose(file));
  const char* const modes[] = {"wx", "wbx", "w+x", "wb+x", "w+bx"};
  for (int index = 0; index < 5; ++index) SHOW(fopen("notes", modes[index]) == NULL && errno == EEXIST);
  SHOW(fopen("notes", "q") == NULL && errno == EINVAL);
  SHOW(fopen("", "w") == NULL && errno == ENOENT);
  SHOW(fopen("missing", "r+") == NULL && errno == ENOENT);
  show_file("notes");
}

static void move_in_file(void) {
  FILE* const file = fopen("notes", "r");
  char text[16];
  fpos_t position;
  SHOW(fputc('x', file));
  SHOW(ferror(file) != 0);
  clearerr(file);
  SHOW(ungetc(fgetc(file) + 1, file));
  SHOW(ftell(file));
  SHOW(fscanf(file, "%15s", text));
  SHOW(ftell(file));
  SHOW(fgetpos(file, &position));
  SHOW(fseek(file, 2, SEEK_CUR));
  SHOW(fread(text, 1, sizeof text, file));
  SHOW(feof(file) != 0);
  SHOW(fsetpos(file, &position));
  SHOW(feof(file));
  SHOW(fgetc(file));
  SHOW(fseek(file, -99, SEEK_CUR));
  SHOW(fseek(file, 0, 77));
  fclose(file);
}

static void change_file(void) {
  FILE* file = fopen("notes", "a+");
  rewind(file);
  SHOW(fgetc(file));
  fseek(file, 0, SEEK_CUR);
  fputc('!', file);
  SHOW(ftell(file));
  file = freopen("notes", "r+", file);
  fputc('H', file);
  fseek(file, 2, SEEK_END);
  fputc('?', file);
  file = freopen(NULL, "r", file);
  SHOW(fgetc(file));
  fclose(file);
  show_file("notes");
}

static void use_temporary_files(void) {
  char first[L_tmpnam];
  char second[L_tmpnam];
  SHOW(strcmp(tmpnam(first), tmpnam(second)) != 0);
  // Together these would not fit in any machine's memory.
  int count = 0;
  for (int round = 0; round < 100; ++round) {
    FILE* const file = tmpfile();
    count += fseek(file, 100000, SEEK_SET) == 0 && fputc('x', file) == 'x';
    fclose(file);
  }
  SHOW(count);
}

static void redirect_standard_streams(void) {
  char word[16];
  SHOW(fileno(stdin) * 100 + fileno(stdout) * 10 + fileno(stderr));
  SHOW(freopen("notes", "r", stdin) == stdin);
  SHOW(scanf("%15s", word));
  puts(word);
  SHOW(freopen("errors", "w", stderr) == stderr);
  fputs("to a file", stderr);
  SHOW(fclose(stderr));
  show_file("errors");
}

int main(void) {
  create_files();
  move_in_file();
  change_file();
  use_temporary_files();
  redirect_standard_streams();
  return 0;
}

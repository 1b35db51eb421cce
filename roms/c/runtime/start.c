// The start and the end of a program.

#include "runtime.h"

struct ExitRecord curio_ending;
char* curio_stack_top;

typedef void Action(void);
extern Action* const __init_array_start[];
extern Action* const __init_array_end[];
extern Action* const __fini_array_start[];
extern Action* const __fini_array_end[];
int main(int count, char** arguments);

enum { MOST_EXIT_HANDLERS = 64 };
static struct {
  void (*action)(void*);
  void* argument;
} exit_handlers[MOST_EXIT_HANDLERS];
static int exit_handler_count;

REPLACEABLE void* __dso_handle;

REPLACEABLE int __cxa_atexit(void (*action)(void*), void* argument, void* library) {
  (void)library;
  if (exit_handler_count == MOST_EXIT_HANDLERS) return -1;
  exit_handlers[exit_handler_count].action = action;
  exit_handlers[exit_handler_count++].argument = argument;
  return 0;
}

REPLACEABLE int atexit(Action* action) { return __cxa_atexit((void (*)(void*))action, NULL, NULL); }

REPLACEABLE _Noreturn void _exit(int code) {
  curio_ending.exit_code = code;
  curio_ending.has_exited = 1;
  for (;;) CURIO_WRITE(CURIO_POWER, 0);
}

REPLACEABLE _Noreturn void exit(int code) {
  while (exit_handler_count > 0) {
    --exit_handler_count;
    exit_handlers[exit_handler_count].action(exit_handlers[exit_handler_count].argument);
  }
  for (Action* const* action = __fini_array_end; action != __fini_array_start;) (*--action)();
  _exit(code);
}

static Action* quick_exit_handlers[MOST_EXIT_HANDLERS];
static int quick_exit_handler_count;

REPLACEABLE int at_quick_exit(Action* action) {
  if (quick_exit_handler_count == MOST_EXIT_HANDLERS) return -1;
  quick_exit_handlers[quick_exit_handler_count++] = action;
  return 0;
}

REPLACEABLE _Noreturn void quick_exit(int code) {
  while (quick_exit_handler_count > 0) quick_exit_handlers[--quick_exit_handler_count]();
  _exit(code);
}

_Noreturn void _start(void) {
  static char name[] = "game";
  static char* arguments[] = {name, NULL};
  curio_stack_top = __builtin_frame_address(0);
  __asm__ volatile("la tp, __tls_base");
  for (Action* const* action = __init_array_start; action != __init_array_end; ++action) (*action)();
  exit(main(1, arguments));
}

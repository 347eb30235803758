/*
 * What LLVM's -enable-emscripten-sjlj pass expects of a runtime. FreeType jumps out of its cmap validator and
 * its rasteriser. The jump itself is a JavaScript exception, which the `invoke_*` imports catch.
 */
#include <stdint.h>

typedef struct {
  void *frame;
  uint32_t label;
} JumpTarget;

uintptr_t __THREW__;
int __threwValue;
static int secondResult;

__attribute__((import_name("unwind"), noreturn)) void unwind(void);

void setTempRet0(int value) { secondResult = value; }

int getTempRet0(void) { return secondResult; }

void __wasm_setjmp(JumpTarget *target, uint32_t label, void *frame) {
  target->frame = frame;
  target->label = label;
}

uint32_t __wasm_setjmp_test(JumpTarget *target, void *frame) {
  return target->frame == frame ? target->label : 0;
}

void emscripten_longjmp(uintptr_t target, int value) {
  __THREW__ = target;
  __threwValue = value ? value : 1;
  unwind();
}

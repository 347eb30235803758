/* Stands in for the C library's header, which insists on WebAssembly exceptions. See longjmp.c. */
#pragma once

typedef void *jmp_buf[2];

__attribute__((returns_twice)) int setjmp(jmp_buf target);
__attribute__((noreturn)) void longjmp(jmp_buf target, int value);

// The inner loops of the JPEG decoder. src/image/jpeg/ reads and checks the file's headers, and drives them.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <wasm_simd128.h>

#define EXPORT(name) __attribute__((export_name(#name))) name

// 64 coefficients, column after column.
typedef int16_t Block[64];

// For each coefficient in the file's order, its place in a block.
extern uint8_t zigzag[64];

// Turns a block into 8 rows of 8 samples. `steps` are the quantization table's, placed as in a block.
void transformBlock(const int16_t* block, const float* steps, uint8_t* samples, uint32_t stride);

// The same for a block whose first coefficient is its only one.
void fillBlock(int coefficient, const float* steps, uint8_t* samples, uint32_t stride);

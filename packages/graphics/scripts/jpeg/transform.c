// The inverse discrete cosine transform.
#include "jpeg.h"

typedef float Four __attribute__((vector_size(16), aligned(1)));

// cos(n * pi / 16) / 2
static const float C1 = 0.49039264f, C2 = 0.46193977f, C3 = 0.41573481f, C4 = 0.35355339f;
static const float C5 = 0.27778512f, C6 = 0.19134172f, C7 = 0.09754516f;

uint8_t zigzag[64];

// The file walks the diagonals of a block, up and down in turn.
void EXPORT(initialize)(void) {
  int count = 0;
  for (int diagonal = 0; diagonal < 15; diagonal++) {
    for (int i = 0; i <= diagonal; i++) {
      const int x = diagonal % 2 ? diagonal - i : i, y = diagonal - x;
      if (x < 8 && y < 8) zigzag[count++] = x * 8 + y;
    }
  }
}

void EXPORT(setStep)(float* steps, int index, float step) { steps[zigzag[index]] = step; }

// Four transforms of 8 points. Even frequencies are symmetric about the middle, and odd ones antisymmetric.
static inline __attribute__((always_inline)) void transformFour(Four v[8]) {
  const Four sum = (v[0] + v[4]) * C4, difference = (v[0] - v[4]) * C4;
  const Four outer = v[2] * C2 + v[6] * C6, inner = v[2] * C6 - v[6] * C2;
  const Four even[4] = {sum + outer, difference + inner, difference - inner, sum - outer};
  const Four odd[4] = {
      v[1] * C1 + v[3] * C3 + v[5] * C5 + v[7] * C7,
      v[1] * C3 - v[3] * C7 - v[5] * C1 - v[7] * C5,
      v[1] * C5 - v[3] * C1 + v[5] * C7 + v[7] * C3,
      v[1] * C7 - v[3] * C5 + v[5] * C3 - v[7] * C1,
  };
  for (int i = 0; i < 4; i++) {
    v[i] = even[i] + odd[i];
    v[7 - i] = even[i] - odd[i];
  }
}

static inline __attribute__((always_inline)) void transpose(const Four in[4], Four out[4]) {
  const Four a = __builtin_shufflevector(in[0], in[1], 0, 4, 1, 5), b = __builtin_shufflevector(in[0], in[1], 2, 6, 3, 7);
  const Four c = __builtin_shufflevector(in[2], in[3], 0, 4, 1, 5), d = __builtin_shufflevector(in[2], in[3], 2, 6, 3, 7);
  out[0] = __builtin_shufflevector(a, c, 0, 1, 4, 5);
  out[1] = __builtin_shufflevector(a, c, 2, 3, 6, 7);
  out[2] = __builtin_shufflevector(b, d, 0, 1, 4, 5);
  out[3] = __builtin_shufflevector(b, d, 2, 3, 6, 7);
}

// Adds 128 and rounds. Beside 1.5 * 2^23 a float's last bits are its whole part, which is quicker than converting.
static inline v128_t toSamples(Four values) {
  return wasm_i32x4_sub((v128_t)(values + (12582912.f + 128)), wasm_f32x4_splat(12582912.f));
}

void transformBlock(const int16_t* block, const float* steps, uint8_t* samples, uint32_t stride) {
  Four left[8], right[8];
  for (int half = 0; half < 8; half += 4) {
    Four rows[8];
    for (int x = 0; x < 8; x++) {
      const int at = x * 8 + half;
      rows[x] = (Four)wasm_f32x4_convert_i32x4(wasm_i32x4_load16x4(block + at)) * *(const Four*)(steps + at);
    }
    transformFour(rows);
    transpose(rows, left + half);
    transpose(rows + 4, right + half);
  }
  transformFour(left);
  transformFour(right);
  for (int y = 0; y < 8; y++) {
    const v128_t row = wasm_i16x8_narrow_i32x4(toSamples(left[y]), toSamples(right[y]));
    wasm_v128_store64_lane(samples + y * stride, wasm_u8x16_narrow_i16x8(row, row), 0);
  }
}

void fillBlock(int coefficient, const float* steps, uint8_t* samples, uint32_t stride) {
  const int64_t level = 128 + (((int64_t)coefficient * (int)steps[0] + 4) >> 3);
  const v128_t row = wasm_u8x16_splat(level < 0 ? 0 : level > 255 ? 255 : level);
  for (int y = 0; y < 8; y++) wasm_v128_store64_lane(samples + y * stride, row, 0);
}

void EXPORT(transformRow)(const Block* blocks, int count, const float* steps, uint8_t* samples) {
  for (int i = 0; i < count; i++) transformBlock(blocks[i], steps, samples + i * 8, count * 8);
}

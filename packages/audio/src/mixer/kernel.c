// The mixer's inner loops in WebAssembly SIMD. kernel.ts owns the memory and says what lies where.
// Every loop works on four frames at a time, and may read and write up to three frames past `count`.
#include <stdint.h>
#include <wasm_simd128.h>

#define EXPORT(name) __attribute__((export_name(#name))) void name

static const double FIXED_ONE = 4294967296.0;
static const float SAMPLE_SCALE = 1.0f / 32768;
static const float COEFFICIENT_SCALE = 1.0f / 16384;

static inline v128_t dot(const int16_t *a, const int16_t *b) {
  return wasm_i32x4_dot_i16x8(wasm_v128_load(a), wasm_v128_load(b));
}

// Lane n of the result is the sum of the lanes of the nth argument.
static inline v128_t sum_each(v128_t a, v128_t b, v128_t c, v128_t d) {
  v128_t ab = wasm_i32x4_add(wasm_i32x4_shuffle(a, b, 0, 4, 1, 5), wasm_i32x4_shuffle(a, b, 2, 6, 3, 7));
  v128_t cd = wasm_i32x4_add(wasm_i32x4_shuffle(c, d, 0, 4, 1, 5), wasm_i32x4_shuffle(c, d, 2, 6, 3, 7));
  return wasm_i32x4_add(wasm_i64x2_shuffle(ab, cd, 0, 2), wasm_i64x2_shuffle(ab, cd, 1, 3));
}

static inline void clear_tail(float *out, int count) {
  wasm_v128_store(out + count, wasm_f32x4_splat(0));
}

// Polyphase filtering. `table` has 2^phase_bits + 1 rows of `taps` coefficients; `taps` is a multiple of 8.
EXPORT(resample)(const int16_t *in, const int16_t *table, int taps, int phase_bits, double fraction,
                 double step, float *out, int count) {
  const uint64_t advance = (uint64_t)(step * FIXED_ONE);
  const v128_t scale = wasm_f32x4_splat(SAMPLE_SCALE * COEFFICIENT_SCALE);
  uint64_t position = (uint64_t)(fraction * FIXED_ONE);

  for (int frame = 0; frame < count; frame += 4) {
    const int16_t *samples[4], *row[4];
    v128_t sums[4];
#pragma unroll
    for (int lane = 0; lane < 4; lane++, position += advance) {
      uint32_t nearest_phase = (((uint32_t)position >> (31 - phase_bits)) + 1) >> 1;
      samples[lane] = in + (uint32_t)(position >> 32);
      row[lane] = table + nearest_phase * taps;
      sums[lane] = dot(samples[lane], row[lane]);
    }
    for (int tap = 8; tap < taps; tap += 8) {
#pragma unroll
      for (int lane = 0; lane < 4; lane++)
        sums[lane] = wasm_i32x4_add(sums[lane], dot(samples[lane] + tap, row[lane] + tap));
    }
    v128_t totals = sum_each(sums[0], sums[1], sums[2], sums[3]);
    wasm_v128_store(out + frame, wasm_f32x4_mul(wasm_f32x4_convert_i32x4(totals), scale));
  }
  clear_tail(out, count);
}

EXPORT(convert)(const int16_t *in, float *out, int count) {
  const v128_t scale = wasm_f32x4_splat(SAMPLE_SCALE);
  for (int frame = 0; frame < count; frame += 4) {
    v128_t samples = wasm_f32x4_convert_i32x4(wasm_i32x4_load16x4(in + frame));
    wasm_v128_store(out + frame, wasm_f32x4_mul(samples, scale));
  }
  clear_tail(out, count);
}

// Adds `in` to `out` at a gain that is `gain + slope * (frames of the ramp that are left)`.
EXPORT(accumulate)(const float *in, float *out, int count, float gain, float slope, int ramp_frames) {
  const v128_t target = wasm_f32x4_splat(gain), slopes = wasm_f32x4_splat(slope);
  v128_t left = wasm_f32x4_sub(wasm_f32x4_splat(ramp_frames), wasm_f32x4_make(1, 2, 3, 4));
  for (int frame = 0; frame < count; frame += 4) {
    v128_t gains = target;
    if (frame < ramp_frames) {
      gains = wasm_f32x4_add(target, wasm_f32x4_mul(slopes, wasm_f32x4_pmax(left, wasm_f32x4_splat(0))));
      left = wasm_f32x4_sub(left, wasm_f32x4_splat(4));
    }
    v128_t scaled = wasm_f32x4_mul(wasm_v128_load(in + frame), gains);
    wasm_v128_store(out + frame, wasm_f32x4_add(wasm_v128_load(out + frame), scaled));
  }
}

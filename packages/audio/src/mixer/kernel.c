// The mixer's inner loops in WebAssembly SIMD. kernel.ts owns the memory and says what lies where.
// They work on four frames at a time, so they may read up to three frames past `count`, and add zeros there.
#include <stdint.h>
#include <wasm_simd128.h>

#define INLINE static inline __attribute__((always_inline))

static const double FIXED_ONE = 4294967296.0;
static const float SAMPLE_SCALE = 1.0f / 32768;
static const float COEFFICIENT_SCALE = 1.0f / 16384;

// Where one channel's frames come from. With no taps they are taken as they are.
typedef struct {
  // 2^phase_bits rows of `taps` coefficients.
  const int16_t *table;
  // In samples from the start of memory, which saves an addition for each frame, with 32 bits of fraction.
  uint64_t position, step;
} Source;

INLINE const int16_t *advance(Source *source, uint64_t step) {
  const uintptr_t address = (uint32_t)(source->position >> 32) * sizeof(int16_t);
  source->position += step;
  return (const int16_t *)address;
}

INLINE v128_t filter_one(Source *source, int taps, int phase_bits) {
  const int16_t *row = source->table + ((uint32_t)source->position >> (32 - phase_bits)) * taps;
  const int16_t *samples = advance(source, source->step);
  v128_t sums = wasm_i32x4_dot_i16x8(wasm_v128_load(samples), wasm_v128_load(row));
  for (int tap = 8; tap < taps; tap += 8)
    sums = wasm_i32x4_add(sums, wasm_i32x4_dot_i16x8(wasm_v128_load(samples + tap), wasm_v128_load(row + tap)));
  return sums;
}

INLINE v128_t filter_two(Source *source, int taps, int phase_bits) {
  v128_t a = filter_one(source, taps, phase_bits), b = filter_one(source, taps, phase_bits);
  return wasm_i32x4_add(wasm_i32x4_shuffle(a, b, 0, 4, 1, 5), wasm_i32x4_shuffle(a, b, 2, 6, 3, 7));
}

INLINE v128_t next_four(Source *source, int taps, int phase_bits) {
  if (taps == 0) return wasm_f32x4_convert_i32x4(wasm_i32x4_load16x4(advance(source, 4ull << 32)));
  // Without a store in between, V8 does the loads of all four frames first, and runs out of registers.
  volatile v128_t stored = filter_two(source, taps, phase_bits);
  v128_t cd = filter_two(source, taps, phase_bits), ab = stored;
  return wasm_f32x4_convert_i32x4(wasm_i32x4_add(wasm_i64x2_shuffle(ab, cd, 0, 2), wasm_i64x2_shuffle(ab, cd, 1, 3)));
}

INLINE void add_to(float *out, v128_t frames, v128_t gains) {
  wasm_v128_store(out, wasm_f32x4_add(wasm_v128_load(out), wasm_f32x4_mul(frames, gains)));
}

// A function for each of the common widths is unrolled, and has the registers to itself.
#define STEADY_MIX(name, TAPS, PHASE_BITS)                                                                  \
  static __attribute__((noinline)) void name(Source source, int taps, int phase_bits, float *left,          \
                                             float *right, int count, v128_t left_gain, v128_t right_gain) { \
    for (const float *end = left + count; left != end; left += 4, right += 4) {                             \
      v128_t frames = next_four(&source, TAPS, PHASE_BITS);                                                 \
      add_to(left, frames, left_gain);                                                                      \
      add_to(right, frames, right_gain);                                                                    \
    }                                                                                                       \
  }

STEADY_MIX(mix_unfiltered, 0, 0)
STEADY_MIX(mix_16_taps, 16, 9)
STEADY_MIX(mix_24_taps, 24, 9)
STEADY_MIX(mix_32_taps, 32, 8)
STEADY_MIX(mix_any_taps, taps, phase_bits)

// What changes from call to call, passed through memory because JavaScript would box each double.
typedef struct {
  double fraction, step, left_gain, right_gain, left_slope, right_slope;
} Controls;

// Adds one channel to both sides of the mix, each at `gain + slope * (frames of the ramp that are left)`.
__attribute__((export_name("mix"))) void mix(const Controls *controls, const int16_t *samples, const int16_t *table,
                                             int taps, int phase_bits, float *left, float *right, int count,
                                             int ramp_frames) {
  const uint64_t start = (uint64_t)((uintptr_t)samples / sizeof(int16_t)) << 32;
  Source source = {table, start + (int64_t)(controls->fraction * FIXED_ONE), (int64_t)(controls->step * FIXED_ONE)};
  const float scale = taps == 0 ? SAMPLE_SCALE : SAMPLE_SCALE * COEFFICIENT_SCALE;
  const v128_t left_gain = wasm_f32x4_splat(scale * controls->left_gain);
  const v128_t right_gain = wasm_f32x4_splat(scale * controls->right_gain);

  while (count > 0) {
    int done = 4;
    if (ramp_frames > 0 || count < 4) {
      const v128_t numbers = wasm_f32x4_make(1, 2, 3, 4);
      v128_t exists = wasm_f32x4_le(numbers, wasm_f32x4_splat(count));
      v128_t frames = wasm_v128_and(next_four(&source, taps, phase_bits), exists);
      v128_t ramp = wasm_f32x4_pmax(wasm_f32x4_sub(wasm_f32x4_splat(ramp_frames), numbers), wasm_f32x4_splat(0));
      add_to(left, frames, wasm_f32x4_add(left_gain, wasm_f32x4_mul(ramp, wasm_f32x4_splat(scale * controls->left_slope))));
      add_to(right, frames, wasm_f32x4_add(right_gain, wasm_f32x4_mul(ramp, wasm_f32x4_splat(scale * controls->right_slope))));
    } else {
      done = count & ~3;
      __auto_type steady = taps == 0                       ? mix_unfiltered
                           : taps == 16 && phase_bits == 9 ? mix_16_taps
                           : taps == 24 && phase_bits == 9 ? mix_24_taps
                           : taps == 32 && phase_bits == 8 ? mix_32_taps
                                                           : mix_any_taps;
      steady(source, taps, phase_bits, left, right, done, left_gain, right_gain);
      source.position += done * source.step;
    }
    left += done;
    right += done;
    count -= done;
    ramp_frames -= done;
  }
}

// From rows of samples to RGBA. Every row has room after it to round its length up to whole vectors.
#include "jpeg.h"

typedef int16_t Eight __attribute__((vector_size(16), aligned(1)));
typedef enum { GREY, RGB, YCC, CMYK, YCCK } ColorSpace;

static inline Eight widen(const uint8_t* samples) { return (Eight)wasm_u16x8_load8x8(samples); }

// Takes three parts of the nearer sample and one of the farther, down and, if `doublesWidth`, across.
void EXPORT(interpolateRow)(const uint8_t* near, const uint8_t* far, int count, bool doublesWidth, uint8_t* out) {
  static int16_t padded[1 + 65536 + 16];
  int16_t* sums = padded + 1;
  for (int i = 0; i < count; i += 8) *(Eight*)(sums + i) = widen(near + i) * 3 + widen(far + i);
  sums[-1] = sums[0];
  sums[count] = sums[count - 1];
  for (int i = 0; i < count; i += 8) {
    const Eight own = *(Eight*)(sums + i);
    if (doublesWidth) {
      const Eight left = (own * 3 + *(Eight*)(sums + i - 1) + 8) >> 4;
      const Eight right = (own * 3 + *(Eight*)(sums + i + 1) + 8) >> 4;
      *(Eight*)(out + i * 2) = left | right << 8;
    } else {
      const v128_t samples = (v128_t)((own + 2) >> 2);
      wasm_v128_store64_lane(out + i, wasm_u8x16_narrow_i16x8(samples, samples), 0);
    }
  }
}

// For rare ratios: repeats samples, `across` of which cover `mostAcross` pixels.
void EXPORT(stretchRow)(const uint8_t* samples, int width, int across, int mostAcross, uint8_t* out) {
  for (int x = 0; x < width; x++) out[x] = samples[x * across / mostAcross];
}

// `sixteenths` of a sample from a colour difference, which is given times 128.
static inline Eight sixteenths(Eight difference, float weight) {
  return (Eight)wasm_i16x8_q15mulr_sat((v128_t)difference, wasm_i16x8_splat(weight * 4096 + 0.5f));
}

static inline Eight clamp(Eight values) {
  return (Eight)wasm_i16x8_min(wasm_i16x8_max((v128_t)values, wasm_i16x8_splat(0)), wasm_i16x8_splat(255));
}

// a * b / 255, rounded.
static inline Eight scale(Eight a, Eight b) {
  const v128_t product = wasm_i16x8_add(wasm_i16x8_mul((v128_t)a, (v128_t)b), wasm_i16x8_splat(128));
  return (Eight)wasm_u16x8_shr(wasm_i16x8_add(product, wasm_u16x8_shr(product, 8)), 8);
}

void EXPORT(convertRow)(ColorSpace space, int width, Eight* out, const uint8_t* first, const uint8_t* second,
                        const uint8_t* third, const uint8_t* fourth) {
  for (int x = 0; x < width; x += 8) {
    Eight red = widen(first + x), green = red, blue = red;
    if (space != GREY) green = widen(second + x), blue = widen(third + x);
    if (space == YCC || space == YCCK) {
      const Eight luma = red * 16 + 8, blueness = (green - 128) * 128, redness = (blue - 128) * 128;
      red = clamp((luma + sixteenths(redness, 1.402f)) >> 4);
      green = clamp((luma - sixteenths(blueness, 0.344136f) - sixteenths(redness, 0.714136f)) >> 4);
      blue = clamp((luma + sixteenths(blueness, 1.772f)) >> 4);
    }
    if (space == YCCK) red = 255 - red, green = 255 - green, blue = 255 - blue;
    if (space >= CMYK) {
      // Inks are stored inverted, so that 255 is bare paper.
      const Eight light = widen(fourth + x);
      red = scale(red, light), green = scale(green, light), blue = scale(blue, light);
    }
    const Eight redGreen = red | green << 8, blueAlpha = blue | (int16_t)0xff00;
    *out++ = __builtin_shufflevector(redGreen, blueAlpha, 0, 8, 1, 9, 2, 10, 3, 11);
    *out++ = __builtin_shufflevector(redGreen, blueAlpha, 4, 12, 5, 13, 6, 14, 7, 15);
  }
}

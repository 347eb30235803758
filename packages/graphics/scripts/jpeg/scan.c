// Huffman decoding of sequential and progressive scans, by annexes F and G of the JPEG standard.
#include "jpeg.h"

#define INLINE static inline __attribute__((always_inline))

enum { LOOKUP_BITS = 10, LONGEST_RUN = 15 };
typedef enum { FINE, DAMAGED, CUT_SHORT } Status;

typedef struct {
  // For the next bits, the code's length times 256 plus its value; 0 if the code is longer.
  uint16_t lookup[1 << LOOKUP_BITS];
  // For each length, the first code past those of that length, and what to add to a code to find its value.
  int32_t limit[17], offset[17];
  uint8_t values[256];
} Table;

typedef struct {
  const uint8_t *next, *end;
  uint64_t bits;  // The next bit is the highest.
  int count;
  int madeUp;  // The bits of `count` that are zeros from beyond the data's end.
  bool isDamaged;
} Reader;

typedef struct {
  int across, down, blocksAcross, previousDc;
  const Table *dcTable, *acTable;
  Block* blocks;  // Only progressive files keep their coefficients.
  uint8_t* samples;
  const float* steps;
} Channel;

static Table tables[8];

static struct {
  Reader reader;
  Channel channels[4];
  int channelCount, first, last, shift, restartInterval, unitsSinceRestart;
  bool refines;
  int emptyBlocks;  // How many more blocks have no new coefficient.
} scan;

// `counts` holds the number of codes of each of the 16 lengths, and is followed by at most 256 values.
bool EXPORT(defineTable)(int id, const uint8_t* counts) {
  Table* table = &tables[id];
  __builtin_memset(table, 0, sizeof *table);
  for (int length = 1, code = 0, index = 0; length <= 16; length++, code <<= 1) {
    if (code + counts[length - 1] > 1 << length) return false;
    table->offset[length] = index - code;
    table->limit[length] = code + counts[length - 1];
    for (; code < table->limit[length]; code++, index++) {
      const int value = table->values[index] = counts[16 + index], spare = LOOKUP_BITS - length;
      for (int i = 0; spare >= 0 && i < 1 << spare; i++) table->lookup[code << spare | i] = length << 8 | value;
    }
  }
  return true;
}

// Makes sure of 32 bits: enough for a code and the number after it.
INLINE void refill(Reader* in) {
  if (in->count >= 32) return;
  uint32_t word = ~0u;
  if (in->end - in->next >= 4) __builtin_memcpy(&word, in->next, 4);
  const bool hasFullByte = (~word - 0x01010101) & word & 0x80808080;
  if (!hasFullByte) {
    in->bits |= (uint64_t)__builtin_bswap32(word) << (32 - in->count);
    in->count += 32;
    in->next += 4;
    return;
  }
  for (; in->count < 32; in->count += 8) {
    // A zero follows every 0xff that is data; anything else makes it a marker.
    if (in->next >= in->end || (in->next[0] == 0xff && in->next[1] != 0)) {
      in->madeUp += 8;
    } else {
      in->bits |= (uint64_t)in->next[0] << (56 - in->count);
      in->next += in->next[0] == 0xff ? 2 : 1;
    }
  }
}

INLINE int take(Reader* in, int count) {
  const int value = in->bits >> 32 >> (32 - count);
  in->bits <<= count;
  in->count -= count;
  return value;
}

INLINE int readBit(Reader* in) {
  refill(in);
  return take(in, 1);
}

// The lower half of the range stands for negative numbers.
INLINE int takeSigned(Reader* in, int count) {
  const int ifNegative = ~((int64_t)in->bits >> 63);
  return take(in, count) + (ifNegative & (1 - (1 << count)));
}

INLINE int readSymbol(Reader* in, const Table* table) {
  refill(in);
  const int entry = table->lookup[in->bits >> (64 - LOOKUP_BITS)];
  if (entry) {
    take(in, entry >> 8);
    return entry & 255;
  }
  for (int length = LOOKUP_BITS + 1; length <= 16; length++) {
    if ((int)(in->bits >> (64 - length)) < table->limit[length]) {
      return table->values[(take(in, length) + table->offset[length]) & 255];
    }
  }
  in->isDamaged = true;
  return 0;
}

INLINE int readDc(Reader* in, Channel* channel) {
  const int size = readSymbol(in, channel->dcTable) & 15;
  return channel->previousDc = (int16_t)(channel->previousDc + takeSigned(in, size));
}

INLINE void decodeWholeBlock(Reader* in, Channel* channel, uint8_t* samples) {
  static Block block;
  const Table* table = channel->acTable;
  block[0] = readDc(in, channel);
  int at = 1;
  for (; at < 64; at++) {
    const int symbol = readSymbol(in, table), run = symbol >> 4, size = symbol & 15;
    if (size == 0 && run != LONGEST_RUN) break;
    at += run;
    block[zigzag[at & 63]] = takeSigned(in, size);
  }
  in->isDamaged |= at > 64;
  if (at == 1) return fillBlock(block[0], channel->steps, samples, channel->blocksAcross * 8);
  transformBlock(block, channel->steps, samples, channel->blocksAcross * 8);
  for (int i = 0; i < 64; i += 8) wasm_v128_store(block + i, wasm_i32x4_splat(0));
}

INLINE bool endsBlock(Reader* in, int symbol) {
  const int run = symbol >> 4;
  if (symbol & 15 || run == LONGEST_RUN) return false;
  scan.emptyBlocks = (1 << run) + take(in, run);
  return true;
}

INLINE void beginAc(Reader* in, const Table* table, int16_t* block) {
  for (int at = scan.first; at <= scan.last && scan.emptyBlocks == 0; at++) {
    const int symbol = readSymbol(in, table);
    if (endsBlock(in, symbol)) break;
    at += symbol >> 4;
    if ((symbol & 15) == 0) continue;
    in->isDamaged |= at > scan.last;
    block[zigzag[at & 63]] = takeSigned(in, symbol & 15) * (1 << scan.shift);
  }
}

// Adds a bit to each coefficient that is not zero, passes `zeros` zeros, and gives the place of the next one.
INLINE int refineUntilZero(Reader* in, int16_t* block, int at, int zeros) {
  for (const int last = scan.last, unit = 1 << scan.shift; at <= last; at++) {
    int16_t* coefficient = &block[zigzag[at]];
    if (*coefficient != 0) *coefficient += readBit(in) * (*coefficient > 0 ? unit : -unit);
    else if (zeros-- == 0) break;
  }
  return at;
}

INLINE void refineAc(Reader* in, const Table* table, int16_t* block) {
  int at = scan.first;
  for (; at <= scan.last && scan.emptyBlocks == 0; at++) {
    const int symbol = readSymbol(in, table);
    if (endsBlock(in, symbol)) break;
    const int value = symbol & 15 ? takeSigned(in, 1) * (1 << scan.shift) : 0;
    at = refineUntilZero(in, block, at, symbol >> 4);
    if (at <= scan.last) block[zigzag[at]] = value;
  }
  if (scan.emptyBlocks > 0) refineUntilZero(in, block, at, 64);
}

INLINE void decodeBand(Reader* in, Channel* channel, int16_t* block) {
  if (scan.first == 0) {
    block[0] = scan.refines ? block[0] | readBit(in) << scan.shift : readDc(in, channel) * (1 << scan.shift);
    return;
  }
  if (scan.refines) refineAc(in, channel->acTable, block);
  else beginAc(in, channel->acTable, block);
  if (scan.emptyBlocks > 0) scan.emptyBlocks--;
}

INLINE Status statusOf(const Reader* in) { return in->madeUp > in->count ? CUT_SHORT : in->isDamaged ? DAMAGED : FINE; }

// Passes the marker between two intervals.
INLINE Status restart(Reader* in) {
  if (statusOf(in)) return statusOf(in);
  const uint8_t* at = in->next;
  while (at + 1 < in->end && (at[0] != 0xff || at[1] == 0 || at[1] == 0xff)) at++;
  if (at + 1 >= in->end) return CUT_SHORT;
  if ((at[1] & 0xf8) != 0xd0) return DAMAGED;
  *in = (Reader){at + 2, in->end};
  for (int i = 0; i < scan.channelCount; i++) scan.channels[i].previousDc = 0;
  scan.emptyBlocks = scan.unitsSinceRestart = 0;
  return FINE;
}

void EXPORT(beginScan)(const uint8_t* start, const uint8_t* end, int interval, int first, int last, int approximation) {
  scan = (__typeof__(scan)){.reader = {start, end}, .restartInterval = interval, .first = first, .last = last,
                            .shift = approximation & 15, .refines = approximation > 15};
}

void EXPORT(addChannel)(int across, int down, int blocksAcross, int dcTable, int acTable, Block* blocks,
                        uint8_t* samples, const float* steps) {
  scan.channels[scan.channelCount++] =
      (Channel){across, down, blocksAcross, 0, &tables[dcTable], &tables[acTable], blocks, samples, steps};
}

// Decodes one row of units. Engines optimise a function between calls, so a whole scan in one would stay slow.
Status EXPORT(decodeRow)(int row, int columns) {
  Reader in = scan.reader;
  for (int column = 0; column < columns; column++, scan.unitsSinceRestart++) {
    if (scan.restartInterval && scan.unitsSinceRestart == scan.restartInterval) {
      const Status status = restart(&in);
      if (status) return status;
    }
    for (Channel* channel = scan.channels; channel < scan.channels + scan.channelCount; channel++) {
      for (uint32_t y = row * channel->down; y < (row + 1) * channel->down; y++) {
        for (uint32_t x = column * channel->across; x < (column + 1) * channel->across; x++) {
          if (channel->blocks) decodeBand(&in, channel, channel->blocks[y * channel->blocksAcross + x]);
          else decodeWholeBlock(&in, channel, channel->samples + y * channel->blocksAcross * 64 + x * 8);
        }
      }
    }
  }
  scan.reader = in;
  return statusOf(&in);
}

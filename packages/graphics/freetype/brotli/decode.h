/* The one Brotli call that WOFF2 needs. JavaScript answers it, so that other fonts download no decoder. */
#pragma once
#include <stddef.h>
#include <stdint.h>

typedef enum { BROTLI_DECODER_RESULT_ERROR, BROTLI_DECODER_RESULT_SUCCESS } BrotliDecoderResult;

__attribute__((import_name("decompressBrotli"))) BrotliDecoderResult BrotliDecoderDecompress(
    size_t inputLength, const uint8_t *input, size_t *outputLength, uint8_t *output);

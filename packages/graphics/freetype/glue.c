/*
 * The calls that src/text/engine/ makes. Each gives a FreeType error code and leaves its answers in `results`,
 * so that TypeScript knows no structure's layout. Lengths are in 64ths of a pixel unless they count pixels.
 */
#include <freetype/freetype.h>
#include <freetype/ftbitmap.h>
#include <freetype/ftglyph.h>
#include <freetype/ftoutln.h>
#include <freetype/ftsizes.h>
#include <freetype/ftstroke.h>
#include <stdint.h>
#include <string.h>

#define EXPORT(name) __attribute__((export_name(#name))) name
#define ANSWER(...)                               \
  do {                                            \
    const int32_t answers[] = {__VA_ARGS__};      \
    memcpy(results, answers, sizeof answers);     \
  } while (0)

enum { PIXEL = 64 };

static FT_Library library;
static FT_Stroker stroker;
static FT_Bitmap coverage;
static int32_t results[16];

static int hasVerticalMetrics(FT_Face face) { return FT_HAS_VERTICAL(face) && FT_IS_SCALABLE(face); }

int32_t *EXPORT(getResults)(void) { return results; }

FT_Error EXPORT(start)(void) {
  FT_Error error = FT_Init_FreeType(&library);
  return error ? error : FT_Stroker_New(library, &stroker);
}

FT_Error EXPORT(openFace)(const FT_Byte *bytes, FT_Long length, FT_Long index) {
  FT_Face face;
  FT_Error error = FT_New_Memory_Face(library, bytes, length, index, &face);
  if (error) return error;

  /* FreeType picks a Unicode map by itself. Symbol fonts and old bitmap fonts have only another kind. */
  if (!face->charmap && face->num_charmaps > 0) FT_Set_Charmap(face, face->charmaps[0]);

  /* For a WOFF file, the stream holds the unpacked font. */
  ANSWER((int32_t)face, (int32_t)face->family_name, (int32_t)face->style_name, face->num_faces,
         FT_IS_SCALABLE(face), FT_HAS_KERNING(face), hasVerticalMetrics(face), face->num_fixed_sizes,
         face->charmap != NULL, FT_IS_SFNT(face) ? (int32_t)face->stream->base : 0, face->stream->size);
  return FT_Err_Ok;
}

void EXPORT(closeFace)(FT_Face face) { FT_Done_Face(face); }

int EXPORT(getFixedSize)(FT_Face face, int index) {
  return (face->available_sizes[index].y_ppem + PIXEL / 2) / PIXEL;
}

FT_UInt EXPORT(getGlyphIndex)(FT_Face face, FT_ULong codePoint) {
  FT_UInt index = FT_Get_Char_Index(face, codePoint);
  /* Symbol fonts keep their 8-bit codes at U+F000. */
  if (!index && codePoint < 0x100 && face->charmap->encoding == FT_ENCODING_MS_SYMBOL)
    index = FT_Get_Char_Index(face, 0xF000 + codePoint);
  return index;
}

FT_Error EXPORT(setSize)(FT_Face face, FT_UInt size) { return FT_Set_Pixel_Sizes(face, 0, size); }

FT_Error EXPORT(measureSize)(FT_Face face) {
  const FT_Size_Metrics *size = &face->size->metrics;
  if (FT_IS_SCALABLE(face))
    ANSWER(size->height, FT_MulFix(face->ascender, size->y_scale), FT_MulFix(face->descender, size->y_scale),
           -FT_MulFix(face->underline_position, size->y_scale),
           FT_MulFix(face->underline_thickness, size->y_scale));
  else
    ANSWER(size->height, size->ascender, size->descender, 0, 0);
  return FT_Err_Ok;
}

/* In pixels. */
int EXPORT(getKerning)(FT_Face face, FT_UInt first, FT_UInt second) {
  FT_Vector kerning;
  if (FT_Get_Kerning(face, first, second, FT_KERNING_DEFAULT, &kerning)) return 0;
  return FT_IS_SCALABLE(face) ? kerning.x / PIXEL : kerning.x;
}

/* Replaces an outline by its bitmap, unless that would be more than `maxSide` pixels wide or high. */
static FT_Error rasterize(FT_Glyph *glyph, int bold, FT_Fixed radius, int maxSide) {
  FT_Error error;
  if (bold) FT_Outline_Embolden(&((FT_OutlineGlyph)*glyph)->outline, PIXEL);
  if (radius) {
    FT_Stroker_Set(stroker, radius, FT_STROKER_LINECAP_ROUND, FT_STROKER_LINEJOIN_ROUND, 0);
    if ((error = FT_Glyph_Stroke(glyph, stroker, 1))) return error;
  }
  FT_BBox box;
  FT_Glyph_Get_CBox(*glyph, FT_GLYPH_BBOX_PIXELS, &box);
  if (box.xMax - box.xMin > maxSide || box.yMax - box.yMin > maxSide) return FT_Err_Raster_Overflow;
  return FT_Glyph_To_Bitmap(glyph, FT_RENDER_MODE_NORMAL, NULL, 1);
}

/* Fills `coverage` with one byte a pixel, from 0 to 255, whatever the depth of the source. */
static FT_Error keepCoverage(const FT_Bitmap *source) {
  FT_Error error = FT_Bitmap_Convert(library, source, &coverage, 1);
  if (error) return error;
  const int darkest = coverage.num_grays - 1;
  if (darkest > 0 && darkest < 255)
    for (unsigned i = 0; i < coverage.width * coverage.rows; i++)
      coverage.buffer[i] = coverage.buffer[i] * 255 / darkest;
  return FT_Err_Ok;
}

/* A glyph's room in a column: how far the pen moves, and how far below the pen the baseline is. */
typedef struct {
  FT_Pos height, origin;
} Cell;

/*
 * The origin is the sum of two bearings, and rounding each would set a column's glyphs unevenly. So they are read
 * in font units, at a size of scale 1 that the face keeps: the CFF driver scales one of them despite NO_SCALE.
 */
static Cell measureCell(FT_Face face, FT_UInt index) {
  const FT_Size size = face->size;
  Cell cell = {size->metrics.ascender - size->metrics.descender, size->metrics.ascender};
  FT_Size *unscaled = (FT_Size *)&face->generic.data;
  if (!hasVerticalMetrics(face) || (!*unscaled && FT_New_Size(face, unscaled))) return cell;

  FT_Size_RequestRec scaleOfOne = {FT_SIZE_REQUEST_TYPE_SCALES, 0x10000, 0x10000, 0, 0};
  FT_Activate_Size(*unscaled);
  if (!FT_Request_Size(face, &scaleOfOne) && !FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE)) {
    const FT_Glyph_Metrics *metrics = &face->glyph->metrics;
    cell.height = FT_MulFix(metrics->vertAdvance, size->metrics.y_scale);
    cell.origin = FT_MulFix(metrics->vertBearingY + metrics->horiBearingY, size->metrics.y_scale);
  }
  FT_Activate_Size(size);
  return cell;
}

/* The pixels stay valid until the next call. */
FT_Error EXPORT(renderGlyph)(FT_Face face, FT_UInt index, int autoHint, int bold, FT_Fixed radius, int maxSide) {
  FT_Int32 flags = autoHint ? FT_LOAD_FORCE_AUTOHINT : FT_LOAD_NO_AUTOHINT;
  if (radius && FT_IS_SCALABLE(face)) flags |= FT_LOAD_NO_BITMAP;

  const Cell cell = measureCell(face, index);
  FT_Glyph glyph;
  FT_Error error = FT_Load_Glyph(face, index, flags);
  if (error || (error = FT_Get_Glyph(face->glyph, &glyph))) return error;

  if (glyph->format == FT_GLYPH_FORMAT_OUTLINE)
    error = rasterize(&glyph, bold, radius, maxSide);
  else if (bold && ((FT_BitmapGlyph)glyph)->bitmap.buffer) {
    error = FT_Bitmap_Embolden(library, &((FT_BitmapGlyph)glyph)->bitmap, PIXEL, PIXEL);
    ((FT_BitmapGlyph)glyph)->top++;
  }

  const FT_BitmapGlyph image = (FT_BitmapGlyph)glyph;
  const FT_Glyph_Metrics *metrics = &face->glyph->metrics;
  if (!error && !(error = keepCoverage(&image->bitmap)))
    ANSWER((int32_t)coverage.buffer, image->left, image->top, coverage.width, coverage.rows,
           metrics->horiAdvance, metrics->horiBearingX, metrics->horiBearingY, metrics->width, metrics->height,
           cell.height, cell.origin, face->glyph->lsb_delta, face->glyph->rsb_delta);
  FT_Done_Glyph(glyph);
  return error;
}

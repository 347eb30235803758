/* FreeType's default options, less what a font engine with no file system and no colour glyphs never uses. */
#include <freetype/config/ftoption.h>

#define FT_CONFIG_OPTION_DISABLE_STREAM_SUPPORT
#define FT_CONFIG_OPTION_USE_BROTLI
/* Without 64-bit integers, curves are flattened in another way, and the pixels are not SFML's. */
#define FT_CONFIG_OPTION_FORCE_INT64

#undef FT_CONFIG_OPTION_ENVIRONMENT_PROPERTIES
#undef FT_CONFIG_OPTION_GUESSING_EMBEDDED_RFORK
#undef FT_CONFIG_OPTION_INCREMENTAL
#undef FT_CONFIG_OPTION_MAC_FONTS
#undef FT_CONFIG_OPTION_SVG
#undef FT_CONFIG_OPTION_USE_LZW
#undef TT_CONFIG_OPTION_COLOR_LAYERS
#undef TT_SUPPORT_COLRV1

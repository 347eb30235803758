// Fonts and text.
#pragma once

#include "binding.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H
#include FT_STROKER_H

struct FontFile : sf::Font
{
    std::string path;
};

// Where FreeType puts the bitmap of a glyph, or of its outline if there is a thickness.
inline sf::FloatRect bitmapBox(FT_Face face, sf::Uint32 character, bool isBold, float thickness)
{
    FT_Glyph   glyph;
    FT_Stroker stroker;
    FT_Load_Char(face, character, FT_LOAD_FORCE_AUTOHINT | FT_LOAD_NO_BITMAP);
    if (isBold)
        FT_Outline_Embolden(&face->glyph->outline, 64);
    FT_Get_Glyph(face->glyph, &glyph);
    FT_Stroker_New(face->glyph->library, &stroker);
    FT_Stroker_Set(stroker, static_cast<FT_Fixed>(thickness * 64), FT_STROKER_LINECAP_ROUND, FT_STROKER_LINEJOIN_ROUND, 0);
    if (thickness != 0)
        FT_Glyph_Stroke(&glyph, stroker, true);
    FT_Glyph_To_Bitmap(&glyph, FT_RENDER_MODE_NORMAL, nullptr, true);
    const auto*         drawn = reinterpret_cast<FT_BitmapGlyph>(glyph);
    const sf::FloatRect box(drawn->left, -drawn->top, drawn->bitmap.width, drawn->bitmap.rows);
    FT_Done_Glyph(glyph);
    FT_Stroker_Done(stroker);
    return box;
}

// SFML 2.6 draws each glyph and outline at its bitmap's own place and size, where 2.5.1 guesses them from the
// regular glyph's metrics. This lays a text out with the font's cached bounds changed so that 2.5.1's code
// arrives at 2.6's corners. It lasts until the text or the font's atlas changes.
inline void placeOutlinesAs26(sf::Text& text)
{
    const auto&    font   = static_cast<const FontFile&>(*text.getFont());
    const unsigned size   = text.getCharacterSize();
    const bool     isBold = text.getStyle() & sf::Text::Bold;
    const float    shear  = text.getStyle() & sf::Text::Italic ? 0.209f : 0;
    FT_Library     library;
    FT_Face        face;
    FT_Init_FreeType(&library);
    toValue(FT_New_Face(library, font.path.c_str(), 0, &face) == 0);
    FT_Set_Pixel_Sizes(face, 0, size);
    text.getLocalBounds(); // Fills the atlas.

    std::map<sf::FloatRect*, sf::FloatRect> originals;
    for (const sf::Uint32 character : text.getString() + "x") // The x places the strike-through line.
    {
        for (const float thickness : {0.f, text.getOutlineThickness()})
        {
            auto& bounds = const_cast<sf::FloatRect&>(font.getGlyph(character, size, isBold, thickness).bounds);
            originals.emplace(&bounds, bounds);
            bounds = bitmapBox(face, character, isBold, thickness);
            bounds.left += thickness + shear * thickness;
            bounds.top += thickness;
        }
    }
    text.setCharacterSize(size + 1); // Any change makes it lay itself out again.
    text.setCharacterSize(size);
    text.getLocalBounds();
    for (const auto& [bounds, original] : originals)
        *bounds = original;
    FT_Done_FreeType(library);
}

inline void addTextCalls(Calls& calls)
{
    calls.add("Font.fromFile", [](std::string path) {
        Value value                  = make<FontFile>();
        object<FontFile>(value).path = path;
        toValue(object<FontFile>(value).loadFromFile(path));
        return value;
    });
    calls.add("Text", [](sf::String string, sf::Font& font, std::optional<unsigned> size) {
        return make<sf::Text>(string, font, size.value_or(30));
    });
    calls.add("placeOutlinesAs26", [](sf::Text& text) { placeOutlinesAs26(text); });
    METHOD(Text, setString);
    METHOD(Text, setFont);
    METHOD(Text, setCharacterSize);
    METHOD(Text, setLineSpacing);
    METHOD(Text, setLetterSpacing);
    METHOD(Text, setStyle);
    METHOD(Text, setFillColor);
    METHOD(Text, setOutlineColor);
    METHOD(Text, setOutlineThickness);
    METHOD(Text, findCharacterPos);
    METHOD(Text, getGlobalBounds);
}

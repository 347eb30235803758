// Answers the questions of probe.fixture.ts with C++ SFML: a line of words in, a line of numbers out.
#include <SFML/Graphics.hpp>
#include <iostream>
#include <sstream>

static sf::Font font;

template <typename... Numbers> static void say(Numbers... numbers) {
  ((std::cout << static_cast<double>(numbers) << ' '), ...);
}

static sf::String readCharacters(std::istream &words) {
  sf::String string;
  for (sf::Uint32 codePoint; words >> codePoint;) string += codePoint;
  return string;
}

static sf::Uint32 hashAlpha(const sf::Image &image, sf::IntRect area) {
  sf::Uint32 hash = 0;
  for (int y = area.top; y < area.top + area.height; y++)
    for (int x = area.left; x < area.left + area.width; x++) hash = hash * 31 + image.getPixel(x, y).a;
  return hash;
}

static void glyphs(std::istream &words, unsigned size) {
  bool bold;
  float outline;
  words >> bold >> outline;
  const sf::String string = readCharacters(words);
  for (auto character : string) font.getGlyph(character, size, bold, outline);
  const sf::Image atlas = font.getTexture(size).copyToImage();
  for (auto character : string) {
    const sf::Glyph &glyph = font.getGlyph(character, size, bold, outline);
    say(glyph.advance, glyph.textureRect.width, glyph.textureRect.height, hashAlpha(atlas, glyph.textureRect));
    if (outline == 0) say(glyph.bounds.left, glyph.bounds.top, glyph.bounds.width, glyph.bounds.height);
  }
}

static void metrics(std::istream &words, unsigned size) {
  say(font.getLineSpacing(size), font.getUnderlinePosition(size), font.getUnderlineThickness(size));
  const sf::String string = readCharacters(words);
  for (auto first : string)
    for (auto second : string) say(font.getKerning(first, second, size));
}

static sf::Text readText(std::istream &words, unsigned size) {
  sf::Uint32 style;
  float letterSpacing, lineSpacing;
  words >> style >> letterSpacing >> lineSpacing;
  sf::Text text(readCharacters(words), font, size);
  text.setStyle(style);
  text.setLetterSpacing(letterSpacing);
  text.setLineSpacing(lineSpacing);
  text.setPosition(5, 3);
  return text;
}

static void layout(const sf::Text &text) {
  for (auto bounds : {text.getLocalBounds(), text.getGlobalBounds()})
    say(bounds.left, bounds.top, bounds.width, bounds.height);
  for (std::size_t index = 0; index <= text.getString().getSize() + 1; index++)
    say(text.findCharacterPos(index).x, text.findCharacterPos(index).y);
}

static void picture(const sf::Text &text) {
  sf::RenderTexture target;
  target.create(160, 64);
  target.clear();
  target.draw(text);
  target.display();
  const sf::Image image = target.getTexture().copyToImage();
  for (unsigned pixel = 0; pixel < 160 * 64; pixel++) say(image.getPixelsPtr()[pixel * 4]);
}

int main() {
  std::cout.precision(17);
  for (std::string line; std::getline(std::cin, line); std::cout << '\n') {
    std::istringstream words(line);
    std::string question, file;
    unsigned size;
    words >> question;
    if (question == "font") {
      if (!(words >> file) || !font.loadFromFile(file)) return 1;
      continue;
    }
    words >> size;
    if (question == "glyphs") glyphs(words, size);
    if (question == "metrics") metrics(words, size);
    if (question == "layout") layout(readText(words, size));
    if (question == "picture") picture(readText(words, size));
  }
}

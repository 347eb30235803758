// The C++ side of first-frame.ts.
#include <SFML/Graphics.hpp>
#include <cstdio>

int main() {
  sf::RenderWindow window(sf::VideoMode(800, 600), "Benchmark");
  window.clear();
  window.draw(sf::CircleShape(50));
  sf::Texture shot;
  shot.create(800, 600);
  shot.update(window);
  window.display();
  std::puts("shown");
  std::fflush(stdout);
  const sf::Image image = shot.copyToImage();
  std::printf("%u %u\n", image.getPixel(50, 50).toInteger() >> 8, image.getPixel(150, 50).toInteger() >> 8);
}

// Reads cases of 16 numbers, and prints what SFML's maths makes of each, one line a case.
#include <SFML/Graphics.hpp>
#include <cstdio>

struct Target : sf::RenderTarget {
  sf::Vector2u getSize() const override { return {801, 599}; }
};

static void print(sf::Vector2f point) { std::printf("%.17g %.17g ", point.x, point.y); }
static void print(const sf::FloatRect& rect) {
  print({rect.left, rect.top});
  print({rect.width, rect.height});
}
static void print(const sf::Transform& transform) {
  for (int i = 0; i < 16; i++) std::printf("%.17g ", transform.getMatrix()[i]);
}

int main() {
  for (float n[16];;) {
    for (float& value : n)
      if (std::scanf("%f", &value) != 1) return 0;

    sf::CircleShape circle(n[7], 7);
    circle.setPosition(n[0], n[1]);
    circle.setOrigin(n[2], n[3]);
    circle.setScale(n[4], n[5]);
    circle.setRotation(n[6]);
    circle.setOutlineThickness(n[8]);
    print(circle.getTransform());
    print(circle.getInverseTransform());
    print(circle.getPoint(3));
    print(circle.getGlobalBounds());

    print(sf::Transform().translate(n[0], n[1]).rotate(n[6], n[2], n[3]).scale(n[4], n[5], n[1], n[0]));

    sf::View view({n[0], n[1]}, {n[9], n[10]});
    view.setRotation(n[6]);
    view.setViewport({n[11], n[12], n[13], n[14]});
    print(view.getTransform());
    Target target;
    print(sf::FloatRect(target.getViewport(view)));
    print(target.mapPixelToCoords(sf::Vector2i(n[15], n[15] / 2), view));
    print(sf::Vector2f(target.mapCoordsToPixel({n[2], n[3]}, view)));
    std::puts("");
  }
}

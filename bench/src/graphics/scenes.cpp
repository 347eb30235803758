// The C++ side of scenes.ts and frame-rate.ts, line for line. Usage: scene count textures size frames font out
#include <SFML/Graphics.hpp>
#include <cstdio>
#include <fstream>
#include <functional>
#include <memory>
#include <string>
#include <vector>

constexpr int Width = 800, Height = 600, WarmUpFrames = 20;
using DrawFrame = std::function<void(sf::RenderWindow&)>;

static unsigned long long seed = 1;
static int below(int limit) { return static_cast<int>((seed = seed * 48271 % 2147483647) % limit); }

struct Mover {
  float x = below(Width) + 2 / 32.f, y = below(Height) + 5 / 32.f;
  float speedX = below(17) / 4.f - 2, speedY = below(17) / 4.f - 2;
  float angle = below(360), spin = below(7) + 1;

  void step(sf::Transformable& thing) {
    x += speedX;
    y += speedY;
    angle += spin;
    if (x < 0 || x > Width) speedX = -speedX;
    if (y < 0 || y > Height) speedY = -speedY;
    thing.setPosition(x, y);
    thing.setRotation(angle);
  }
};

static sf::Color tint(int index) { return sf::Color(55 + index * 47 % 200, 55 + index * 89 % 200, 55 + index * 131 % 200); }

static std::shared_ptr<sf::Texture> pattern(int index, int size) {
  sf::Image image;
  image.create(size, size);
  for (int y = 0; y < size; y++)
    for (int x = 0; x < size; x++) {
      sf::Color color = tint(index + x + 3 * y);
      color.a = (x + y) % 3 ? 255 : 128;
      image.setPixel(x, y, color);
    }
  auto texture = std::make_shared<sf::Texture>();
  texture->loadFromImage(image);
  return texture;
}

template <typename Thing>
static DrawFrame moving(std::vector<std::shared_ptr<Thing>> things) {
  return [things, movers = std::vector<Mover>(things.size())](sf::RenderWindow& window) mutable {
    for (std::size_t i = 0; i < things.size(); i++) {
      movers[i].step(*things[i]);
      window.draw(*things[i]);
    }
  };
}

static DrawFrame sprites(int count, int textureCount, int size) {
  static std::vector<std::shared_ptr<sf::Texture>> textures;
  for (int i = 0; i < textureCount; i++) textures.push_back(pattern(i, size));
  std::vector<std::shared_ptr<sf::Sprite>> things;
  for (int i = 0; i < count; i++) {
    things.push_back(std::make_shared<sf::Sprite>(*textures[i % textureCount]));
    things[i]->setOrigin(size / 2, size / 2);
  }
  return moving(things);
}

static DrawFrame shapes(int count, int size) {
  std::vector<std::shared_ptr<sf::Shape>> things;
  for (int i = 0; i < count; i++) {
    if (i % 2) things.push_back(std::make_shared<sf::CircleShape>(size / 2));
    else things.push_back(std::make_shared<sf::RectangleShape>(sf::Vector2f(size, size)));
    things[i]->setOrigin(size / 2, size / 2);
    things[i]->setFillColor(tint(i));
    things[i]->setOutlineColor(tint(i + 1));
    things[i]->setOutlineThickness(1);
  }
  return moving(things);
}

static DrawFrame labels(int count, int size, const char* file) {
  static sf::Font font;
  font.loadFromFile(file);
  std::vector<sf::Text> texts(count, sf::Text("", font, size));
  for (int i = 0; i < count; i++) {
    texts[i].setPosition(i % 20 * 39, i / 20 % 50 * 12);
    texts[i].setFillColor(tint(i));
  }
  return [texts, frame = 0](sf::RenderWindow& window) mutable {
    frame++;
    for (std::size_t i = 0; i < texts.size(); i++) {
      texts[i].setString("Hp " + std::to_string(frame * 37 + i));
      window.draw(texts[i]);
    }
  };
}

static DrawFrame tiles(int across, int size, bool inBuffer) {
  auto tileset = pattern(0, size * 8);
  sf::VertexArray array(sf::Quads);
  for (int i = 0; i < across * across; i++) {
    int tile = below(64);
    for (int corner = 0; corner < 4; corner++) {
      int right = corner == 1 || corner == 2, down = corner >= 2;
      array.append({sf::Vector2f((i % across + right) * size, (i / across + down) * size),
                    sf::Vector2f((tile % 8 + right) * size, (tile / 8 + down) * size)});
    }
  }
  if (!inBuffer) return [=](sf::RenderWindow& window) { window.draw(array, tileset.get()); };
  auto buffer = std::make_shared<sf::VertexBuffer>(sf::Quads, sf::VertexBuffer::Static);
  buffer->create(array.getVertexCount());
  buffer->update(&array[0]);
  return [=](sf::RenderWindow& window) { window.draw(*buffer, tileset.get()); };
}

int main(int, char** argv) {
  const std::string scene = argv[1];
  const int count = std::stoi(argv[2]), textures = std::stoi(argv[3]), size = std::stoi(argv[4]), frames = std::stoi(argv[5]);
  sf::RenderWindow window(sf::VideoMode(Width, Height), "Benchmark");
  const DrawFrame draw = scene == "sprites" ? sprites(count, textures, size)
                         : scene == "shapes" ? shapes(count, size)
                         : scene == "labels" ? labels(count, size, argv[6])
                                             : tiles(count, size, scene == "tile-buffer");
  sf::Clock clock;
  for (int frame = -WarmUpFrames; frame < frames; frame++) {
    if (frame == 0) clock.restart();
    for (sf::Event event; window.pollEvent(event);) {}
    window.clear();
    draw(window);
    window.display();
  }
  const float seconds = clock.getElapsedTime().asSeconds();

  window.clear();
  draw(window);
  sf::Texture shot;
  shot.create(Width, Height);
  shot.update(window);
  std::ofstream(argv[7], std::ios::binary).write(reinterpret_cast<const char*>(shot.copyToImage().getPixelsPtr()), Width * Height * 4);
  std::printf("{\"value\":%f,\"output\":\"%s\"}\n", frames / seconds, argv[7]);
}

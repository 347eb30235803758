// Draws the scenes of scene.fixture.ts with C++ SFML. Commands come on stdin; RGBA pictures go to stdout.
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <SFML/Graphics.hpp>
#include <iostream>
#include <memory>
#include <vector>

const unsigned size = 32;

sf::Image pattern(unsigned seed) {
  sf::Image image;
  image.create(8, 8);
  for (unsigned y = 0; y < 8; y++)
    for (unsigned x = 0; x < 8; x++)
      image.setPixel(x, y, sf::Color(x * 36, y * 36, (x * y * 29 + seed) % 256, 255 - (x + y) * 4));
  return image;
}

std::string readText() {
  std::size_t length;
  std::cin >> length;
  std::cin.get();
  std::string text(length, ' ');
  std::cin.read(text.data(), length);
  return text;
}

// SFML asks for an extension that Mesa lacks before it takes a geometry shader, so that program is made here.
GLuint linkDirectly(const std::string (&sources)[3]) {
  const GLenum types[] = {GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER};
  GLuint program = glCreateProgram();
  for (int i = 0; i < 3; i++) {
    GLuint shader = glCreateShader(types[i]);
    const char* text = sources[i].c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  GLint isLinked;
  glGetProgramiv(program, GL_LINK_STATUS, &isLinked);
  return isLinked ? program : 0;
}

int main() {
  sf::Texture first, second;
  first.loadFromImage(pattern(0));
  second.loadFromImage(pattern(128));
  sf::RenderTexture rendered, target;
  rendered.create(8, 8);
  rendered.clear();
  rendered.draw(sf::Sprite(second), sf::BlendNone);
  rendered.display();
  target.create(size, size);

  std::unique_ptr<sf::Shader> shader;
  GLuint program = 0;
  for (std::string command, name; std::cin >> command;) {
    if (command == "load") {
      name = readText();
      const std::string sources[3] = {readText(), readText(), readText()};
      const auto& [vertex, geometry, fragment] = sources;
      shader = std::make_unique<sf::Shader>();
      target.setActive();
      program = geometry.empty() ? 0 : linkDirectly(sources);
      const bool isLoaded = !geometry.empty() ? program != 0
                            : vertex.empty()  ? shader->loadFromMemory(fragment, sf::Shader::Fragment)
                            : fragment.empty() ? shader->loadFromMemory(vertex, sf::Shader::Vertex)
                                               : shader->loadFromMemory(vertex, fragment);
      if (!isLoaded) return std::cerr << "in scene: " << name << std::endl, 1;
    } else if (command == "set") {
      std::string uniform, type;
      std::size_t count;
      std::cin >> uniform >> type >> count;
      std::vector<float> v(count);
      for (float& value : v) std::cin >> value;
      if (type == "float") shader->setUniform(uniform, v[0]);
      if (type == "int") shader->setUniform(uniform, int(v[0]));
      if (type == "vec2") shader->setUniform(uniform, sf::Glsl::Vec2(v[0], v[1]));
      if (type == "floats") shader->setUniformArray(uniform, v.data(), count);
      if (type == "color") shader->setUniform(uniform, sf::Glsl::Vec4(sf::Color(v[0], v[1], v[2], v[3])));
      if (type == "current") shader->setUniform(uniform, sf::Shader::CurrentTexture);
      if (type == "texture") shader->setUniform(uniform, v[0] ? rendered.getTexture() : second);
      if (type == "mat3" || type == "mat4") {
        const sf::Transform transform(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
        if (type == "mat3") shader->setUniform(uniform, sf::Glsl::Mat3(transform));
        else shader->setUniform(uniform, sf::Glsl::Mat4(transform));
      }
    } else {
      sf::RenderStates states(program ? nullptr : shader.get());
      states.transform.translate(4, 4).scale(3, 3);
      states.texture = command == "untextured" ? nullptr : command == "rendered" ? &rendered.getTexture() : &first;
      const sf::Vertex a({0, 0}, sf::Color::White, {0, 0}), b({8, 0}, sf::Color(255, 128, 64), {8, 0}),
          c({0, 8}, sf::Color(64, 255, 128), {0, 8}), d({8, 8}, sf::Color(128, 64, 255, 200), {8, 8}),
          e({2.5f, 3.5f}, sf::Color::Yellow, {2.5f, 3.5f}), f({5.5f, 6.5f}, sf::Color::Cyan, {5.5f, 6.5f});
      const sf::Vertex strip[] = {a, b, c, d}, triangles[] = {a, b, c, c, b, d}, points[] = {e, f};
      target.clear(sf::Color(10, 20, 30));
      target.resetGLStates();
      glUseProgram(program);
      if (command == "triangles") target.draw(triangles, 6, sf::Triangles, states);
      else if (command == "points") target.draw(points, 2, sf::Points, states);
      else target.draw(strip, 4, sf::TriangleStrip, states);
      glUseProgram(0);
      target.display();
      const sf::Image picture = target.getTexture().copyToImage();
      std::cout.write(reinterpret_cast<const char*>(picture.getPixelsPtr()), size * size * 4);
    }
  }
}

// Decodes each file named with C++ SFML. Beside each one that loads it writes FILE.sfml: width, height, pixels.
#include <SFML/Graphics/Image.hpp>
#include <SFML/System/Err.hpp>

#include <fstream>

int main(int argc, char** argv)
{
    sf::err().rdbuf(nullptr);
    for (int i = 1; i < argc; ++i)
    {
        sf::Image image;
        if (!image.loadFromFile(argv[i]))
            continue;
        const sf::Vector2u size = image.getSize();
        std::ofstream out(std::string(argv[i]) + ".sfml", std::ios::binary);
        out.write(reinterpret_cast<const char*>(&size), sizeof size);
        out.write(reinterpret_cast<const char*>(image.getPixelsPtr()), size.x * size.y * 4);
    }
}

// Decodes a file in memory many times and keeps the images, after one decoding that is not timed.
// Arguments: file, repeats, file for the pixels.
#include <SFML/Graphics/Image.hpp>

#include <cstdio>
#include <ctime>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

int main(int, char** argv)
{
    std::ifstream     in(argv[1], std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(in), {});
    const int         repeats = std::stoi(argv[2]);

    sf::Image image;
    if (!image.loadFromMemory(bytes.data(), bytes.size()))
        return 1;
    std::vector<sf::Image> images(repeats);
    const std::clock_t     start = std::clock();
    for (sf::Image& kept : images)
        kept.loadFromMemory(bytes.data(), bytes.size());
    const double milliseconds = (std::clock() - start) * 1000.0 / CLOCKS_PER_SEC;

    std::ofstream(argv[3], std::ios::binary)
        .write(reinterpret_cast<const char*>(images.back().getPixelsPtr()), image.getSize().x * image.getSize().y * 4);
    std::printf("%f\n", milliseconds / repeats);
}

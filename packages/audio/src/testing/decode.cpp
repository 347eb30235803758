// Decodes each file with C++ SFML, and writes the samples beside it as <file>.sfml.
#include <SFML/Audio.hpp>
#include <fstream>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  for (int index = 1; index < argc; index++) {
    sf::InputSoundFile file;
    if (!file.openFromFile(argv[index])) return 1;
    std::vector<sf::Int16> samples(file.getSampleCount());
    const auto count = file.read(samples.data(), samples.size());
    std::ofstream(std::string(argv[index]) + ".sfml", std::ios::binary)
        .write(reinterpret_cast<const char*>(samples.data()), count * sizeof(sf::Int16));
  }
}

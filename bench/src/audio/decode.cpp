// Decodes a file in memory with C++ SFML, as decode.ts does. Arguments: file, repeats.
#include <SFML/Audio.hpp>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <iterator>
#include <vector>

static std::vector<sf::Int16> decode(const std::vector<char>& bytes) {
  sf::InputSoundFile file;
  if (!file.openFromMemory(bytes.data(), bytes.size())) std::exit(1);
  std::vector<sf::Int16> samples(file.getSampleCount());
  samples.resize(file.read(samples.data(), samples.size()));
  return samples;
}

int main(int, char** argv) {
  std::ifstream input(argv[1], std::ios::binary);
  const std::vector<char> bytes(std::istreambuf_iterator<char>(input), {});
  const int repeats = std::atoi(argv[2]);

  auto samples = decode(bytes);
  const std::clock_t start = std::clock();
  for (int repeat = 0; repeat < repeats; repeat++) samples = decode(bytes);
  const double milliseconds = 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC;

  double energy = 0;
  for (const double sample : samples) energy += sample * sample;
  std::printf("{\"value\": %f, \"output\": \"%zu %f\"}\n", milliseconds / repeats, samples.size(),
              std::sqrt(energy / samples.size()));
}

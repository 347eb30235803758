// Mixes looping voices through OpenAL Soft's loopback device, as mix.ts does. Arguments: voices, seconds.
#define AL_ALEXT_PROTOTYPES
#include <AL/al.h>
#include <AL/alc.h>
#include <AL/alext.h>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <vector>

int main(int, char** argv) {
  const int voiceCount = std::atoi(argv[1]), seconds = std::atoi(argv[2]);
  const int sourceRate = 44100, deviceRate = 48000, bufferCount = 16;
  ALCdevice* device = alcLoopbackOpenDeviceSOFT(nullptr);
  const ALCint attributes[] = {ALC_FORMAT_CHANNELS_SOFT, ALC_STEREO_SOFT, ALC_FORMAT_TYPE_SOFT, ALC_SHORT_SOFT,
                               ALC_FREQUENCY, deviceRate, ALC_MONO_SOURCES, voiceCount, 0};
  alcMakeContextCurrent(alcCreateContext(device, attributes));

  ALuint buffers[bufferCount];
  alGenBuffers(bufferCount, buffers);
  for (int index = 0; index < bufferCount; index++) {
    std::vector<short> samples(sourceRate);
    for (int frame = 0; frame < sourceRate; frame++)
      samples[frame] = std::lround(16000 * std::sin(2 * M_PI * (200 + 53 * index) * frame / sourceRate));
    alBufferData(buffers[index], AL_FORMAT_MONO16, samples.data(), sourceRate * sizeof(short), sourceRate);
  }
  for (int index = 0; index < voiceCount; index++) {
    ALuint source;
    alGenSources(1, &source);
    alSourcei(source, AL_BUFFER, buffers[index % bufferCount]);
    alSourcei(source, AL_LOOPING, AL_TRUE);
    alSourcef(source, AL_PITCH, 0.5 * std::pow(4, (index + 0.5) / voiceCount));
    // OpenAL Soft gives a centred source 0.5957 on each side, where constant power gives 0.7071.
    alSourcef(source, AL_GAIN, 0.02 * 0.7071 / 0.5957);
    alSourcePlay(source);
  }
  if (alGetError() != AL_NO_ERROR) return 1;

  std::vector<short> mix(2 * deviceRate * seconds);
  alcRenderSamplesSOFT(device, mix.data(), deviceRate * seconds);
  const std::clock_t start = std::clock();
  // A fresh array, as our side gives.
  mix = std::vector<short>(mix.size());
  alcRenderSamplesSOFT(device, mix.data(), deviceRate * seconds);
  const double milliseconds = 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC;

  double energy = 0;
  for (const double sample : mix) energy += sample * sample;
  std::printf("{\"value\": %f, \"output\": \"%zu %f\"}\n", milliseconds / seconds, mix.size(),
              std::sqrt(energy / mix.size()));
}

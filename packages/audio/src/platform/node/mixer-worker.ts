// The mixer's thread on Node. The `assets` script bundles it into assets/mixer-worker.mjs.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { workerData } from 'node:worker_threads';
import type Koffi from 'koffi';
import { blockFrames, Kernel } from '../../mixer/kernel.js';
import { Mixer } from '../../mixer/mixer.js';
import { reportInterval, type Command } from '../../mixer/protocol.js';
import { Cushion } from './cushion.js';
import { DeviceSlot, type WorkerSetup } from './device-slot.js';

const bytesPerFrame = 8;
const statusPlaying = 1;
const priorityHigh = 2;

const setup = workerData as WorkerSetup;
const slot = new DeviceSlot(setup.slot);
const library = (createRequire(import.meta.url)(setup.koffiPath) as typeof Koffi).load(setup.libraryPath);
const getStatus = library.func('int SDL_GetAudioDeviceStatus(uint32_t device)');
const getQueuedBytes = library.func('uint32_t SDL_GetQueuedAudioSize(uint32_t device)');
const queueAudio = library.func('int SDL_QueueAudio(uint32_t device, const void *data, uint32_t bytes)');
// If this thread waits behind the game's, the device runs dry. The system may refuse, which does no harm.
library.func('int SDL_SetThreadPriority(int priority)')(priorityHigh);

const kernel = new Kernel(new WebAssembly.Module(readFileSync(new URL(setup.kernelUrl))));
const mixer = new Mixer(slot.sampleRate);
const block = new Float32Array(2 * blockFrames);
const cushion = new Cushion();
let timer: NodeJS.Timeout | undefined;
let lastTick = 0;
/** Whether the queue was filled at the last tick, so that an empty one means a drop-out. */
let wasFilled = false;
let unreportedFrames = 0;

/** How many frames wait in the device's queue, or -1 with no working device. */
function countQueued(): number {
  slot.lock();
  const { device } = slot;
  const frames =
    device !== 0 && getStatus(device) === statusPlaying ? getQueuedBytes(device) / bytesPerFrame : -1;
  slot.unlock();
  return frames;
}

function queueBlock(): void {
  mixer.mix(kernel, blockFrames);
  const { left, right } = kernel;
  for (let frame = 0; frame < blockFrames; frame++) {
    block[2 * frame] = Math.min(Math.max(left[frame], -1), 1);
    block[2 * frame + 1] = Math.min(Math.max(right[frame], -1), 1);
  }
  slot.lock();
  if (slot.device !== 0) queueAudio(slot.device, block, block.byteLength);
  slot.unlock();
}

function tick(): void {
  const { sampleRate, queueFrames } = slot;
  const time = performance.now();
  mixer.setSampleRate(sampleRate);

  const queued = countQueued();
  if (queued < 0) {
    // Until a device is back, sounds go on by the clock.
    const frames = Math.round(((time - lastTick) * sampleRate) / 1000);
    mixer.skip(frames);
    unreportedFrames += frames;
  } else {
    const wanted = queueFrames + cushion.update(wasFilled && queued === 0, queueFrames, time);
    for (let frames = queued; frames < wanted; frames += blockFrames) {
      queueBlock();
      unreportedFrames += blockFrames;
    }
  }
  lastTick = time;
  wasFilled = queued >= 0;

  if (unreportedFrames >= reportInterval * sampleRate) {
    setup.port.postMessage(mixer.report());
    unreportedFrames = 0;
  }
  if (mixer.isIdle()) {
    clearInterval(timer);
    timer = undefined;
    wasFilled = false;
  }
}

setup.port.on('message', (command: Command) => {
  mixer.handle(command);
  if (timer || mixer.isIdle()) return;
  lastTick = performance.now();
  timer = setInterval(tick, Math.max(1, Math.floor((1000 * slot.queueFrames) / slot.sampleRate / 6)));
});
setup.port.on('close', () => clearInterval(timer));

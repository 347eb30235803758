import { SfmlError, type TransferOptions } from '@sfml-ts/system';
import { blockFrames, Kernel, maxBlockFrames } from '../mixer/kernel.js';
import { interleave } from '../samples/convert.js';
import type { Engine } from './engine.js';
import { readKernel } from './load-kernel.js';
import type { OfflineOutput } from './offline-output.js';
import { TimeSlicer } from './time-slicer.js';
import { untilAborted } from './until-aborted.js';

let sharedKernel: Kernel | undefined;

/** Runs the offline mixer for `frameCount` frames, and gives them as interleaved stereo. */
export async function renderOffline(
  engine: Engine,
  output: OfflineOutput,
  frameCount: number,
  options: TransferOptions,
): Promise<Int16Array> {
  const kernel = (sharedKernel ??= new Kernel(await WebAssembly.compile(await readKernel())));
  const sides = [kernel.left, kernel.right];
  const samples = new Int16Array(2 * frameCount);
  const slicer = new TimeSlicer(frameCount, options);

  for (let done = 0; done < frameCount;) {
    if (slicer.isDue()) await slicer.rest(done);
    if (engine.getOutput() !== output)
      throw new SfmlError('ABORTED', 'the playback device was changed meanwhile');
    engine.flush();
    const waits = [...engine.streams].flatMap((stream) => stream.whenFed() ?? []);
    if (waits.length > 0) {
      await untilAborted(Promise.all(waits), options.signal);
      continue;
    }

    // Streams read on as they are told of progress. Sounds need that only before other code gets to run.
    const hasStreams = engine.streams.size > 0;
    do {
      const count = Math.min(hasStreams ? blockFrames : maxBlockFrames, frameCount - done);
      output.mixer.mix(kernel, count);
      interleave(sides, count, samples, 2 * done);
      done += count;
    } while (!hasStreams && done < frameCount && !slicer.isDue());
    engine.onReport(output.mixer.report());
  }
  slicer.finish();
  return samples;
}

import { readKernel } from '../../engine/load-kernel.js';
import type { Command, Report } from '../../mixer/protocol.js';
import { loadWorklet } from './load-worklet.js';
import { WebMixer } from './web-mixer.js';
import { mixerProcessor } from './worklet-names.js';

/** Connects a mixer to a context's speakers, and gives the function that sends it commands. */
export async function connectMixer(
  context: AudioContext,
  onReport: (report: Report) => void,
  onFailure: (error: unknown) => void,
): Promise<(command: Command) => void> {
  // Pages served over plain HTTP, such as a game tried on a phone across the room, have no worklets.
  if (!context.audioWorklet) return connectOnPage(context, onReport);

  const [kernel] = await Promise.all([readKernel(), loadWorklet(context)]);
  const options = { numberOfInputs: 0, outputChannelCount: [2], processorOptions: { kernel } };
  const node = new AudioWorkletNode(context, mixerProcessor, options);
  node.port.onmessage = ({ data }: MessageEvent<Report>) => onReport(data);
  node.onprocessorerror = (event) => onFailure(new Error(`the mixer's worklet failed: ${event.message}`));
  node.connect(context.destination);
  return (command) => node.port.postMessage(command);
}

async function connectOnPage(
  context: AudioContext,
  onReport: (report: Report) => void,
): Promise<(command: Command) => void> {
  const output = new WebMixer(await WebAssembly.compile(await readKernel()), context.sampleRate, onReport);
  const node = context.createScriptProcessor(2048, 0, 2);
  node.onaudioprocess = ({ outputBuffer }) => {
    output.fill(outputBuffer.getChannelData(0).fill(0), outputBuffer.getChannelData(1).fill(0));
  };
  node.connect(context.destination);
  return (command) => {
    // Naming the node here keeps it from being collected, which would silence it.
    if (node.onaudioprocess) output.mixer.handle(command);
  };
}

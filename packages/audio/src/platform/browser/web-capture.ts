import { SfmlError } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { concatenate, fromFloats } from '../../samples/convert.js';
import { Resampler } from '../../samples/resampler.js';
import type { Capture, CaptureRequest } from '../platform.js';
import { findDefaultDevice, findDeviceId, unnamedDevice } from './devices.js';
import { loadWorklet } from './load-worklet.js';
import { captureProcessor } from './worklet-names.js';

/** Whether the page can ask for a microphone. Whether there is one shows only on asking. */
export function canCapture(): boolean {
  return typeof AudioWorkletNode !== 'undefined' && navigator.mediaDevices?.getUserMedia !== undefined;
}

function explain(cause: unknown): never {
  const name = cause instanceof Error ? cause.name : '';
  if (name === 'NotAllowedError' || name === 'SecurityError') {
    const message =
      "permission to use the microphone was refused; it can be given in the browser's site settings";
    throw new SfmlError('ACCESS_DENIED', message, { cause });
  }
  const isMissing = name === 'NotFoundError' || name === 'OverconstrainedError';
  throw new SfmlError('UNAVAILABLE', isMissing ? 'there is no capture device' : messageOf(cause), { cause });
}

/** Asks for the microphone, with none of the browser's voice processing, so that it records as Node does. */
export async function openCapture({ device, channelCount, sampleRate }: CaptureRequest): Promise<Capture> {
  if (!canCapture())
    throw new SfmlError('UNAVAILABLE', 'browsers record only on pages from HTTPS or localhost');
  const id = await findDeviceId('capture', device);
  const raw = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const audio = { ...raw, channelCount, ...(id === '' ? {} : { deviceId: { exact: id } }) };
  const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch(explain);

  // Some browsers refuse to connect a microphone to a context of another rate, so the page resamples.
  const context = new AudioContext();
  const close = (): void => {
    for (const track of stream.getTracks()) track.stop();
    context.close().catch(() => {});
  };
  try {
    await loadWorklet(context);
    const options = { numberOfOutputs: 0, channelCount, channelCountMode: 'explicit' } as const;
    const node = new AudioWorkletNode(context, captureProcessor, options);
    const source = context.createMediaStreamSource(stream);
    source.connect(node);
    context.resume().catch(() => {});

    const batches: Float32Array[] = [];
    node.port.onmessage = ({ data }: MessageEvent<Float32Array>) => batches.push(data);
    const resampler = new Resampler(channelCount, context.sampleRate, sampleRate);
    return {
      device: device ?? (await findDefaultDevice('capture')) ?? unnamedDevice,
      read: () => fromFloats(resampler.process(concatenate(Float32Array, batches.splice(0)))),
      isLost: () => !source.mediaStream.active,
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

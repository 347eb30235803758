import { SfmlError } from '@sfml-ts/system';
import { writeFileBytes, yieldToEventLoop } from '@sfml-ts/system/internal';
import { memoryFile } from '../../ftp/local-file.js';
import type { Platform } from '../platform.js';
import { sendHttp } from './http.js';
import { bind, connect, setRelay } from './sockets.js';

const largestDownload = 1 << 30;

async function cannotLookUp(): Promise<never> {
  throw new SfmlError('UNAVAILABLE', 'a page cannot query DNS: pass the name itself to connect or Http');
}

export const platform: Platform = {
  hasSockets: false,
  holdProcess: () => undefined,
  afterTurn: (callback) => void yieldToEventLoop().then(callback),
  connect,
  async listen() {
    throw new SfmlError('UNAVAILABLE', 'a page cannot listen: run the server on Node, with allowedOrigins');
  },
  bind,
  setRelay,
  lookUp: async (hostname) => (/^localhost\.?$/i.test(hostname) ? ['127.0.0.1', '::1'] : cannotLookUp()),
  queryRecords: cannotLookUp,
  setNameServers: () => undefined,
  localAddress: () => undefined,
  sendHttp,
  createDownload: async (_directory, name) =>
    memoryFile(largestDownload, (bytes) => writeFileBytes(name, bytes)),
};

import { Image } from '@sfml-ts/graphics';
import { paintDifferences, type Comparison } from './compare.js';
import { HEIGHT, WIDTH } from './scene.js';

/** One scene as one platform drew it. */
export interface Result {
  readonly scene: string;
  readonly platform: string;
  readonly expected: Uint8Array;
  readonly actual: Uint8Array;
  readonly comparison: Comparison;
}

const STYLE = `
  body { font: 15px system-ui; margin: 2em; background: #16181d; color: #e4e6eb }
  h2 { margin: 2em 0 0 }
  div { display: flex; gap: 1em }
  figure { margin: 0; flex: 0 1 ${WIDTH * 2}px }
  img { width: 100%; image-rendering: pixelated;
        background: repeating-conic-gradient(#777 0 25%, #999 0 50%) 0 0 / 16px 16px }`;

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

async function figure(caption: string, pixels: Uint8Array): Promise<string> {
  const png = Buffer.from(await new Image(WIDTH, HEIGHT, pixels).saveToMemory('png')).toString('base64');
  return `<figure><img alt="" src="data:image/png;base64,${png}"><figcaption>${caption}</figcaption></figure>`;
}

async function section({ scene, platform, expected, actual, comparison }: Result): Promise<string> {
  const figures = await Promise.all([
    figure('Expected', expected),
    figure('Actual', actual),
    figure('Difference: yellow up to 2/255, red above', paintDifferences(comparison)),
  ]);
  const title = `${comparison.passes ? '' : 'FAILED: '}${scene}, in ${platform}`;
  return `<h2>${escapeHtml(title)}</h2><p>${comparison.summary}</p><div>${figures.join('')}</div>`;
}

/** A self-contained page that shows the expected picture, the actual one and their difference. */
export async function formatReport(results: readonly Result[]): Promise<string> {
  const head = `<!doctype html><meta charset="utf-8"><title>Conformance</title><style>${STYLE}</style>`;
  return [head, '<h1>Conformance</h1>', ...(await Promise.all(results.map(section)))].join('\n');
}

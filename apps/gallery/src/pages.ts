import { codeToHtml } from 'shiki';
import type { Sample } from './samples.js';

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function layout(title: string, home: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${home}gallery.css">
<header>
  <a class="brand" href="${home}">sfml<span>-ts</span></a>
  <nav><a href="${home}">Samples</a><a href="${home}api/">API reference</a></nav>
</header>
${body}
<footer>sfml-ts is under the zlib licence, and is not affiliated with SFML.</footer>
</html>
`;
}

/** The front page: a card for each sample. */
export function indexPage(samples: readonly Sample[]): string {
  const card = ({ name, title, description, runsInBrowser }: Sample): string => `
  <a class="card" href="${encodeURIComponent(name)}/">
    ${runsInBrowser ? `<img src="${encodeURIComponent(name)}/picture.png" alt="" loading="lazy">` : ''}
    <h3>${escape(title)}</h3>
    <p>${escape(description)}</p>
  </a>`;
  const cards = (inBrowser: boolean): string =>
    `<div class="cards">${samples
      .filter((sample) => sample.runsInBrowser === inBrowser)
      .map(card)
      .join('')}</div>`;
  return layout(
    'sfml-ts samples',
    './',
    `<main class="index">
  <h1>SFML, in TypeScript</h1>
  <p class="lead">Each sample is one program. It runs here, in a native window on Node, and on a server with no display.</p>
  <h2>Run them here</h2>
  ${cards(true)}
  <h2>For Node</h2>
  ${cards(false)}
</main>`,
  );
}

/** A sample, running beside its source. */
export async function samplePage({
  name,
  title,
  description,
  runsInBrowser,
  sources,
}: Sample): Promise<string> {
  const listings = await Promise.all(
    sources.map(({ name: file, code }) =>
      codeToHtml(code, {
        lang: file.endsWith('.ts') ? 'typescript' : 'glsl',
        theme: 'github-dark-default',
        tokenizeTimeLimit: 0,
      }),
    ),
  );
  const tabs = sources.map(
    ({ name: file }, index) =>
      `<button aria-pressed="${index === 0}">${escape(file.replace(/^src\//, ''))}</button>`,
  );
  const frame = `<iframe src="play/" title="${escape(title)}" allow="autoplay; fullscreen; gamepad; microphone"></iframe>`;
  return layout(
    `${title} · sfml-ts`,
    '../',
    `<main class="sample">
  <section>
    <h1>${escape(title)}</h1>
    <p class="lead">${escape(description)}</p>
    ${runsInBrowser ? `<div class="stage">${frame}</div>` : ''}
    <p class="command">Run it on Node, from a checkout: <code>npm start -- ${escape(name)}</code></p>
  </section>
  <section class="source">
    <div class="tabs">${tabs.join('')}</div>
    ${listings.map((listing, index) => `<div class="listing"${index > 0 ? ' hidden' : ''}>${listing}</div>`).join('\n')}
  </section>
</main>
<script type="module" src="../sample.js"></script>`,
  );
}

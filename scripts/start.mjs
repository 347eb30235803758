// `npm start`: sets everything up, and runs a sample in a native window, in the browser or with no display.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { hasDisplay, prepareNative, runNatively } from './launcher/native.mjs';
import { parseOptions, usage } from './launcher/options.mjs';
import { serveApp, serveSite } from './launcher/serve.mjs';
import { announce, fail, readManifest, root } from './setup/run.mjs';
import { build, install, listApps } from './setup/workspace.mjs';

const help = `${usage}\n\nApps:\n${listApps()
  .map((name) => `  ${name.padEnd(18)} ${readManifest(`apps/${name}`).description}`)
  .join('\n')}`;

let options;
try {
  options = parseOptions(process.argv.slice(2), listApps());
} catch (error) {
  fail(`${/** @type {Error} */ (error).message}\n\n${help}`, 2);
}

if (options.help) console.log(help);
else await start(options);

/** @param {import('./launcher/options.mjs').Options} options */
async function start(options) {
  const folder = path.join(root, 'apps', options.app);
  const { name, scripts, dependencies = {} } = readManifest(folder);
  const hasPage = existsSync(path.join(folder, 'index.html'));
  if (scripts?.site && options.frames) fail(`${options.app} is a web site, and has no frames.`, 2);
  if (options.browser && !hasPage && !scripts?.site) fail(`${options.app} runs on Node only.`, 2);

  await install();
  if (scripts?.site) {
    await prepareNative();
    await build(['site', `--filter=${name}`]);
    return serveSite(folder, options.port);
  }
  await build(['build', `--filter=${name}^...`]);

  const mayServe = hasPage && !options.frames;
  if (options.browser) return serveApp(folder, options.port);
  if (mayServe && !hasDisplay()) return serveInstead('There is no display');
  if ('@sfml-ts/graphics' in dependencies || '@sfml-ts/window' in dependencies) {
    const state = await prepareNative();
    if (mayServe && state !== 'ready') return serveInstead('No native window can open');
    if (state === 'unavailable') fail(`${options.app} cannot draw until that is mended.`);
  }
  announce(`Running ${options.app}`);
  process.exitCode = await runNatively(folder, options);

  /** @param {string} reason */
  function serveInstead(reason) {
    announce(`${reason}, so ${options.app} runs in the browser`);
    return serveApp(folder, options.port);
  }
}

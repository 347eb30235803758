import { isDeepStrictEqual } from 'node:util';
import { modules } from '../modules.js';
import { fail, readManifest } from '../setup/run.mjs';

/** The umbrella imports what its packages import, so it must depend on exactly the same. */
export function checkManifest(): void {
  const needed = modules
    .flatMap((name) => Object.entries(readManifest(`packages/${name}`).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@sfml-ts/'))
    .sort();
  const { dependencies = {} } = readManifest('.');
  const isComplete = needed.every(([name, range]) => dependencies[name] === range);
  if (isComplete && isDeepStrictEqual(dependencies, Object.fromEntries(needed))) return;
  const expected = JSON.stringify(Object.fromEntries(needed), undefined, 2);
  fail(
    `The packages must agree on each version, and "dependencies" in the root package.json must be ${expected}`,
  );
}

import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { installAdvice, installPackages, mayInstall, missingPackages } from './apt.mjs';
import { testPackages } from './debian-packages.mjs';
import { announce, fail } from './run.mjs';
import { build, install, turbo } from './workspace.mjs';

/**
 * Installs what tests need, and builds. apt mostly waits and the build mostly computes, so they overlap.
 * @param {string[]} buildArgs
 */
export async function setUpForTests(buildArgs) {
  const missing = missingPackages(testPackages);
  if (!missing)
    console.error(`Tests need the equivalents of these Debian packages: ${testPackages.join(' ')}`);
  if (missing?.length && !mayInstall()) fail(installAdvice(missing));
  const [hasPackages] = await Promise.all([
    !missing?.length || installPackages(missing),
    install().then(() => build(buildArgs)),
  ]);
  if (!hasPackages) fail(installAdvice(missing ?? []));
}

/**
 * Runs tasks side by side, each to its end, then repeats every test runner's summary and adds them up.
 * @param {string[]} args Tasks and filters, for turbo.
 */
export async function runAndSummarize(args) {
  announce('Testing');
  let output = '';
  const onOutput = (/** @type {string} */ text) => {
    process.stdout.write(text);
    output += text;
  };
  const concurrency = `--concurrency=${Math.max(3, Math.floor(availableParallelism() / 2))}`;
  const logs = ['--log-order=grouped', '--log-prefix=task', '--output-logs=new-only'];
  const status = await turbo([...args, '--continue=dependencies-successful', concurrency, ...logs], {
    onOutput,
  });
  console.log(`\n${summarize(output)}`);
  if (status !== 0) console.error('The run failed: see "Failed" above.');
  return status;
}

/**
 * From turbo's output: each failed test with its message, vitest's closing lines, and their sum. CI services
 * often show only the end of a log, so the failures are repeated there.
 * @param {string} output
 */
export function summarize(output) {
  const text = stripVTControlCharacters(output);
  // Tests that fail alike are listed together, above one message.
  const failures =
    text.match(
      /(?:^\S+:test: +(?:FAIL |⎯+ Un(?:handled Rejection|handled Error |caught Exception)).*\n)+.*/gm,
    ) ?? [];
  const summaries = [...text.matchAll(/^(\S+):test: +Tests +(\d.*)$/gm)];
  const total = (/** @type {string} */ word) =>
    summaries.reduce(
      (sum, [, , counts]) => sum + Number(new RegExp(`(\\d+) ${word}`).exec(counts)?.[1] ?? 0),
      0,
    );
  const skipped = total('skipped') > 0 ? `, ${total('skipped')} skipped` : '';
  const lines = summaries.map(([, name, counts]) => `${name.padEnd(28)} ${counts}`);
  return [...failures, ...lines, `${total('passed')} passed, ${total('failed')} failed${skipped}`].join('\n');
}

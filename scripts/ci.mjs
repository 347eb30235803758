// Everything that a change must pass: the tests, and the checks on types, style, docs and packaging.
import { runAndSummarize, setUpForTests } from './setup/test-run.mjs';

const checks = ['typecheck', 'lint', 'check:format', 'check:api', 'check:docs', 'check:packages'];

await setUpForTests(['build', 'bundle']);
process.exitCode = await runAndSummarize(['test', ...checks]);

// `npm run bench [-- <argument>...]`
import { announce } from './setup/run.mjs';
import { setUpForTests } from './setup/test-run.mjs';
import { pnpm } from './setup/workspace.mjs';

await setUpForTests(['build']);
announce('Measuring');
process.exitCode = await pnpm(['--dir', 'bench', 'run', 'bench', ...process.argv.slice(2)]);

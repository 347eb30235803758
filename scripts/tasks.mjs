// `node scripts/tasks.mjs <task>...`: installs, then runs turbo tasks with all that they depend on.
import { install, turbo } from './setup/workspace.mjs';

await install();
process.exitCode = await turbo([...process.argv.slice(2), '--output-logs=new-only']);

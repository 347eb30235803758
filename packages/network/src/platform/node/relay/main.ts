import { runRelayCommand } from './command.js';

await runRelayCommand(process.argv.slice(2));

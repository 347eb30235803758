import { existsSync } from 'node:fs';
import path from 'node:path';

/** The full path of the first of `names` that is installed. A missing tool is a failure, never a skip. */
export function findTool(...names: string[]): string {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin'];
  const found = names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
  if (!found) throw new Error(`The test tool ${names[0]} is not installed. \`npm test\` installs it.`);
  return found;
}

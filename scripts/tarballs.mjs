// `npm run tarballs`: builds every package, and packs it into tarballs/.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { announce, root } from './setup/run.mjs';
import { packAll } from './setup/tarballs.mjs';
import { build, install } from './setup/workspace.mjs';

await install();
await build(['build', 'bundle']);
announce('Packing');
const folder = path.join(root, 'tarballs');
rmSync(folder, { recursive: true, force: true });
console.log(Object.values(await packAll(folder)).join('\n'));

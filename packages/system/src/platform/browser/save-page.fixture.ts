import { writeFileBytes } from '../../internal.js';

await writeFileBytes('shots/my shot.png', Uint8Array.of(0, 1, 2, 255).subarray(1));

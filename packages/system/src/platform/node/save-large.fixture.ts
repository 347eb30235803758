import { writeFileBytes } from '../../internal.js';

await writeFileBytes(process.argv[2], new Uint8Array(2_000_000)).catch((error) => console.log(error.message));

// Builds the `sfml-ts` package. npm runs this when it packs the checkout or installs it from a git URL.
import { build, install } from './setup/workspace.mjs';

await install();
await build(['bundle']);

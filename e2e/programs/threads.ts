import { Thread } from '@sfml-ts/system';
import url from './length.ts?worker&url';

const thread = new Thread(url, { x: 3, y: 4 });
thread.launch();
console.log(JSON.stringify({ length: await thread.wait() }));

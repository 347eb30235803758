// A room with no window: npx tsx apps/chat/src/server.ts [--host ADDRESS] [--port N] [--origin URL ...]
import { parseArgs } from 'node:util';
import { DEFAULT_PORT } from './protocol.js';
import { LOCAL_PAGES, Room } from './room.js';

const { values } = parseArgs({
  options: {
    host: { type: 'string', default: '127.0.0.1' },
    port: { type: 'string', default: String(DEFAULT_PORT) },
    origin: { type: 'string', multiple: true, default: LOCAL_PAGES },
  },
});

const port = await new Room().open(Number(values.port), values.host, values.origin);
if (port === 0) process.exitCode = 1;
else
  console.log(
    `The room is open on port ${port} of ${values.host}, to pages from ${values.origin.join(', ')}`,
  );

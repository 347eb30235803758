import { countOnFourThreads } from './four-counters.fixture.js';

document.title = String(await countOnFourThreads().catch((error) => error));

import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({ isolate: false, globalSetup: ['src/streams/file-server.fixture.ts'] });

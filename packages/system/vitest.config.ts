import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({ globalSetup: ['src/streams/file-server.fixture.ts'] });

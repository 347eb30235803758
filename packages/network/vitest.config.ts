import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({ isolate: false, globalSetup: ['./src/fixtures/servers.fixture.ts'] });

import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({ globalSetup: ['./src/fixtures/servers.fixture.ts'] });

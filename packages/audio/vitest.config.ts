import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({
  globalSetup: ['src/testing/setup.fixture.ts'],
  commonJs: ['mpg123-decoder', 'opus-decoder'],
});

import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({ browser: false });

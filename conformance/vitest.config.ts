import { testConfig } from '@sfml-ts/testing/config';

// The tests start Chromium themselves, to hold its pictures beside the others.
export default testConfig({ display: true, browser: false });

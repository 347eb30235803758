import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({
  display: true,
  isolate: false,
  commonJs: ['qoijs', 'brotli/decompress'],
});

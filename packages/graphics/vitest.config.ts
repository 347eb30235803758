import { testConfig } from '@sfml-ts/testing/config';

export default testConfig({
  display: true,
  commonJs: ['qoijs', 'brotli/decompress'],
});

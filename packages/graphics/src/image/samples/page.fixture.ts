import { jobs } from './jobs.fixture.js';

Object.assign(globalThis, { jobs });

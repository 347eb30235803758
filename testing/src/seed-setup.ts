import { configureGlobal } from 'fast-check';

// Property tests try the same cases on every run.
configureGlobal({ seed: 251 });

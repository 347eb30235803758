import { drawScenes } from './scene.fixture.js';

Object.assign(globalThis, { drawScenes });

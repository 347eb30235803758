export { launchChromium } from './chromium.js';
export { compileCpp } from './cpp.js';
export { startDisplay, type Display } from './display.js';
export { servePage, type ServedPage } from './page.js';
export { programArguments } from './program.js';
export { findTool } from './tools.js';

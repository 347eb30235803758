export { Image } from './image.js';
export type { ImageFormat } from './formats.js';

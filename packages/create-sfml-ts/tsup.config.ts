export { packageBuild as default } from '../../config/tsup.js';

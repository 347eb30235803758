export { moduleBuild as default } from '../../config/tsup.js';

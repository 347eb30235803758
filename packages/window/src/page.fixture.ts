// The script of the page that tests drive: it hands them the packages.
import * as system from '@sfml-ts/system';
import * as api from './index.js';

Object.assign(globalThis, { sf: { ...system, ...api } });

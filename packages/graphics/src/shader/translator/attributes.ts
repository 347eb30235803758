import { COLOR, POSITION, TEX_COORDS } from '../../renderer/program.js';
import { LEGACY_ATTRIBUTES } from './legacy-interface.js';
import type { Unit } from './unit.js';

const LOCATIONS = { Vertex: POSITION, Color: COLOR, MultiTexCoord0: TEX_COORDS };

/** Tried in order, so that `vertexColor` is a colour and `aTexPos` is no position. */
const NAME_HINTS: [RegExp, number][] = [
  [/col/i, COLOR],
  [/(?<!ver)tex|uv/i, TEX_COORDS],
  [/pos|vert|coord/i, POSITION],
];

/** Where a vertex shader's inputs read from, by their names in the output. Explicit locations are left out. */
export function attributeLocations(vertex: Unit): Map<string, number> {
  const locations = new Map<string, number>();
  for (const name of LEGACY_ATTRIBUTES) {
    if (vertex.builtIns.has(`gl_${name}`)) locations.set(`sfml_${name}`, LOCATIONS[name]);
  }
  const taken = new Set([...locations.values(), ...vertex.attributes.map(({ location }) => location)]);
  const claim = (output: string, location: number | undefined): void => {
    if (location === undefined || taken.has(location) || locations.has(output)) return;
    locations.set(output, location);
    taken.add(location);
  };
  const free = vertex.attributes.filter(({ location }) => location === undefined);
  for (const { name, output } of free) claim(output, NAME_HINTS.find(([hint]) => hint.test(name))?.[1]);
  // In C++ SFML the first input gets location 0, which is the position, whatever it is called.
  for (const { output } of free) claim(output, POSITION);
  return locations;
}

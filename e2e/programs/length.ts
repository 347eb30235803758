import { Vector2, type Vector2Like } from '@sfml-ts/system';

export default (vector: Vector2Like): number => new Vector2(vector).length();

import { Sound } from '@sfml-ts/audio';
import { RenderWindow, Sprite } from '@sfml-ts/graphics';
import { Packet } from '@sfml-ts/network';
import { Vector2 } from '@sfml-ts/system';
import { Window } from '@sfml-ts/window';

export const base: Window = new RenderWindow();
export const position: Vector2 = new Sprite().getPosition();
// @ts-expect-error If a type from another package had become `any`, this would compile.
export const wrong: string = new Sound().getPlayingOffset();
// @ts-expect-error The same, for a package's own types.
new Packet().writeInt32('1');

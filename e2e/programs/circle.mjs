import { CircleShape, RenderTexture } from '@sfml-ts/graphics';

new RenderTexture(64, 64).draw(new CircleShape(32));

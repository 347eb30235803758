import { Sound, SoundBuffer } from '@sfml-ts/audio';
import { Color, Rect } from '@sfml-ts/graphics';
import { Vector2 } from '@sfml-ts/system';
import { faded, palette, type Painter } from './painter.js';
import type { Panel } from './panel.js';
import { composeHum, SAMPLE_RATE } from './synthesizer.js';

const CARD = new Rect(24, 284, 448, 292);
const FLOOR = new Rect(60, 334, 392, 222);
const HUM = new Rect(44, 530, 76, 32);
const LISTENER = new Vector2(256, 445);
const PIXELS_PER_METRE = 12;
const MIN_DISTANCE = 3;

/** A hum that can be dragged round the listener, who is seen from above and faces up the screen. */
export class SpacePanel implements Panel {
  private readonly sound = new Sound(SoundBuffer.fromSamples(composeHum(), 1, SAMPLE_RATE));
  private place = LISTENER.add({ x: 84, y: -54 });
  private lastMetres = this.metres();
  private velocity = new Vector2(0, 0);
  private phase = 0;

  constructor() {
    this.sound.setLoop(true);
    this.sound.setMinDistance(MIN_DISTANCE);
  }

  update(elapsed: number): void {
    const metres = this.metres();
    // The pointer moves in jerks, which the Doppler effect would make plain to hear.
    const drift = metres.subtract(this.lastMetres).subtract(this.velocity.multiply(elapsed));
    this.velocity = this.velocity.add(drift.divide(0.15 + elapsed));
    this.lastMetres = metres;
    this.phase = (this.phase + elapsed) % 1;
    this.sound.setPosition(metres.x, 0, metres.y);
    this.sound.setVelocity(this.velocity.x, 0, this.velocity.y);
  }

  press(point: Vector2): ((point: Vector2) => void) | undefined {
    const isOnButton = HUM.contains(point);
    if (!isOnButton && !FLOOR.contains(point)) return undefined;
    if (!this.isHumming()) this.sound.play();
    else if (isOnButton) this.sound.stop();
    if (isOnButton) return undefined;
    return ({ x, y }) => {
      const { left, top, width, height } = FLOOR;
      this.place = new Vector2(
        Math.min(Math.max(x, left), left + width),
        Math.min(Math.max(y, top), top + height),
      );
    };
  }

  draw(painter: Painter): void {
    painter.card(
      CARD,
      'Space',
      `Drag the sound · ${this.metres().length().toFixed(1)} m away`,
      palette.amber,
    );
    for (let ring = 3; ring > 0; ring--) {
      painter.disc(
        LISTENER,
        ring * MIN_DISTANCE * PIXELS_PER_METRE,
        faded(palette.amber, 0.035),
        palette.line,
      );
    }
    for (const x of [-13, 13]) painter.disc(LISTENER.add({ x, y: 0 }), 5, palette.dim);
    painter.disc(LISTENER.add({ x: 0, y: -13 }), 4, palette.text);
    painter.disc(LISTENER, 13, palette.text);

    for (const age of this.isHumming() ? [this.phase, (this.phase + 0.5) % 1] : []) {
      painter.disc(this.place, 10 + 18 * age, Color.Transparent, faded(palette.amber, 1 - age));
    }
    painter.disc(this.place, 10, palette.amber);
    painter.button(HUM, 'Hum', palette.amber, this.isHumming());
  }

  private metres(): Vector2 {
    return this.place.subtract(LISTENER).divide(PIXELS_PER_METRE);
  }

  private isHumming(): boolean {
    return this.sound.getStatus() === Sound.Status.Playing;
  }
}

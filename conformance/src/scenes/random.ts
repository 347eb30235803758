import {
  BlendAdd,
  BlendAlpha,
  BlendMultiply,
  BlendNone,
  Color,
  PrimitiveType,
  Rect,
  Vertex,
  type Drawable,
  type Font,
  type RenderStatesFields,
  type Shape,
  type Sprite,
  type Texture,
  type Transformable,
} from '@sfml-ts/graphics';
import type { Vector2 } from '@sfml-ts/system';
import { HEIGHT, scene, WIDTH, type Scene, type SceneOptions, type Stage } from '../harness/scene.js';
import {
  font,
  fragmentShader,
  pattern,
  patternPixels,
  quad,
  range,
  styled,
  xy,
  type Settings,
} from './props.js';

const STEPS = 40;
const TINT = `uniform sampler2D texture; uniform vec4 tint;
  void main() { gl_FragColor = texture2D(texture, gl_TexCoord[0].xy).gbra * gl_Color * tint; }`;

/** A repeatable source of choices. */
class Dice {
  constructor(private state: number) {}

  between(low: number, high: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    // C++ takes floats, and both sides must be given the same number.
    return Math.fround(low + (((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (high - low));
  }

  whole(low: number, high: number): number {
    return Math.min(high, Math.floor(this.between(low, high + 1)));
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.whole(0, items.length - 1)];
  }

  color(): Color {
    return new Color(
      this.whole(0, 255),
      this.whole(0, 255),
      this.whole(0, 255),
      this.pick([255, this.whole(0, 255)]),
    );
  }

  point(): Vector2 {
    const [x, y] = [this.between(-20, WIDTH), this.between(-20, HEIGHT)];
    return this.chance(0.5) ? xy(x, y) : xy(Math.round(x), Math.round(y));
  }
}

/** Makes random things to draw, and random changes between draws. */
class Composer {
  private readonly textures: Texture[];

  constructor(
    private readonly stage: Stage,
    private readonly dice: Dice,
    private readonly rotates: boolean,
  ) {
    this.textures = range(5).map((seed) => {
      const options = {
        seed,
        hasAlpha: dice.chance(0.5),
        smooth: dice.chance(0.5),
        repeated: dice.chance(0.5),
      };
      return pattern(stage, dice.whole(8, 64), dice.whole(8, 64), options);
    });
  }

  sprite(): Sprite {
    const { dice } = this;
    const sprite = styled(new this.stage.Sprite(dice.pick(this.textures)), this.placement());
    if (dice.chance(0.5)) sprite.setColor(dice.color());
    if (dice.chance(0.5)) sprite.setTextureRect(this.textureRect());
    return sprite;
  }

  rectangle(): Shape {
    return this.dress(new this.stage.RectangleShape(xy(this.dice.between(1, 90), this.dice.between(1, 70))));
  }

  circle(): Shape {
    return this.dress(new this.stage.CircleShape(this.dice.between(4, 45), this.dice.whole(3, 40)));
  }

  text(face: Font): Drawable {
    const { dice } = this;
    const string = range(dice.whole(1, 14))
      .map(() => dice.pick([...'AVTWafgijoy.,1é \t\n']))
      .join('');
    const text = styled(new this.stage.Text(string, face, dice.whole(8, 40)), this.placement());
    styled(text, {
      style: dice.whole(0, 15),
      fillColor: dice.color(),
      letterSpacing: dice.pick([1, 1, 2.5]),
    });
    if (dice.chance(0.7)) return text;
    styled(text, { outlineThickness: dice.pick([1, 1.5, 3]), outlineColor: dice.color() });
    this.stage.placeOutlinesAs26(text);
    return text;
  }

  vertices(): Drawable {
    const { dice } = this;
    const type = dice.whole(PrimitiveType.Points, PrimitiveType.Quads);
    const array = new this.stage.VertexArray(type);
    // OpenGL leaves a quad's diagonal open, so a quad must look the same with either.
    const vertices =
      type === PrimitiveType.Quads
        ? quad([dice.between(-20, WIDTH), dice.between(-20, HEIGHT), 70, 50], [dice.color()])
        : range(dice.whole(1, 8)).map(() => new Vertex(dice.point(), dice.color()));
    for (const vertex of vertices) array.append(vertex);
    return array;
  }

  states(): RenderStatesFields {
    return {
      blendMode: this.dice.chance(0.75) ? BlendAlpha : this.dice.pick([BlendAdd, BlendMultiply, BlendNone]),
    };
  }

  changeTexture(): void {
    const { dice } = this;
    const texture = styled(dice.pick(this.textures), {
      smooth: dice.chance(0.5),
      repeated: dice.chance(0.5),
    });
    texture.update(
      patternPixels(6, 6, { seed: dice.whole(0, 99) }),
      6,
      6,
      dice.whole(0, 2),
      dice.whole(0, 2),
    );
  }

  changeView(): void {
    const { dice, stage } = this;
    const view = stage.target.getDefaultView();
    view.move(dice.between(-40, 40), dice.between(-30, 30));
    view.zoom(dice.pick([1, 0.5, dice.between(0.6, 1.6)]));
    if (this.rotates) view.rotate(dice.between(-30, 30));
    if (dice.chance(0.3)) view.setViewport(new Rect(dice.between(0, 0.3), dice.between(0, 0.3), 0.7, 0.7));
    stage.target.setView(view);
  }

  private dress(shape: Shape): Shape {
    const { dice } = this;
    styled(shape, { ...this.placement(), fillColor: dice.color() });
    if (dice.chance(0.5))
      styled(shape, { outlineThickness: dice.between(-3, 6), outlineColor: dice.color() });
    if (dice.chance(0.3))
      styled(shape, { texture: dice.pick(this.textures), textureRect: this.textureRect() });
    return shape;
  }

  private textureRect(): Rect {
    const side = (): number => this.dice.whole(1, 60) * this.dice.pick([1, 1, -1]);
    return new Rect(this.dice.whole(-10, 30), this.dice.whole(-10, 30), side(), side());
  }

  private placement(): Settings<Transformable> {
    const { dice } = this;
    const factor = (): number => dice.pick([1, 1, 2, -1, dice.between(0.3, 2.5)]);
    const rotation = this.rotates && dice.chance(0.6) ? dice.between(-360, 360) : 0;
    return { position: dice.point(), origin: xy(dice.whole(0, 20)), scale: xy(factor(), factor()), rotation };
  }
}

/** Every fourth scene is drawn in a window. */
const targetOf = (seed: number): SceneOptions =>
  seed % 4 ? {} : { window: true, offscreenIn: ['Chromium'] };

/** Unrotated sprites and rectangles, which must be exact. */
export function randomUprightScene(seed: number): Scene {
  return scene(`random upright ${seed}`, { ...targetOf(seed), exact: true }, (stage) => {
    const dice = new Dice(seed);
    const composer = new Composer(stage, dice, false);
    for (let step = 0; step < STEPS; step++) {
      if (dice.chance(0.1)) composer.changeTexture();
      if (dice.chance(0.05)) composer.changeView();
      stage.target.draw(dice.chance(0.6) ? composer.sprite() : composer.rectangle(), composer.states());
    }
  });
}

/** Everything at once. */
export function randomMixedScene(seed: number): Scene {
  return scene(`random mixed ${seed}`, targetOf(seed), async (stage) => {
    const dice = new Dice(-seed);
    const composer = new Composer(stage, dice, true);
    const face = await font(stage, dice.pick(['sans.ttf', 'serif.ttf', 'roman.otf']));
    const shader = fragmentShader(stage, TINT);
    const makeText = (): Drawable => composer.text(face);
    const makers = [
      () => composer.sprite(),
      () => composer.rectangle(),
      () => composer.circle(),
      makeText,
      () => composer.vertices(),
    ];
    for (let step = 0; step < STEPS; step++) {
      if (dice.chance(0.1)) composer.changeTexture();
      if (dice.chance(0.05)) composer.changeView();
      const make = dice.pick(makers);
      const [thing, states] = [make(), composer.states()];
      // Modes that ignore alpha show the rim of a glyph's quad, where SFML 2.5.1 samples memory that it never wrote.
      const showsRim = make === makeText && states.blendMode !== BlendAdd;
      stage.target.draw(thing, showsRim ? BlendAlpha : states);
      if (dice.chance(0.9)) continue;
      shader.setUniform('tint', dice.color());
      stage.target.draw(composer.sprite(), shader);
    }
  });
}

/** Flags of a GL context, to combine with `|`. */
enum Attribute {
  Default = 0,
  Core = 1,
  Debug = 4,
}

/**
 * What a window's framebuffer and GL context should offer. A request that cannot be met gets the nearest
 * that can: read the outcome with `getSettings()`. Wherever settings are taken, a plain object with some
 * of the fields will do.
 *
 * @example
 * const window = new Window(new VideoMode(800, 600), 'Smooth', Style.Default, { antialiasingLevel: 4 });
 * console.log(window.getSettings().antialiasingLevel);
 */
export class ContextSettings {
  /** Flags for `attributeFlags`. */
  static readonly Attribute = Attribute;

  constructor(
    /** Bits per pixel of the depth buffer. */
    public depthBits = 0,
    /** Bits per pixel of the stencil buffer. */
    public stencilBits = 0,
    /** Samples per pixel; 0 for no multisampling. */
    public antialiasingLevel = 0,
    /** The major version of OpenGL, or of OpenGL ES in browsers. */
    public majorVersion = 1,
    /** The minor version. */
    public minorVersion = 1,
    /** A combination of `ContextSettings.Attribute`. */
    public attributeFlags: number = Attribute.Default,
    /** Whether what is drawn is converted from linear colour to sRGB. */
    public sRgbCapable = false,
  ) {}

  /** An independent copy. */
  clone(): ContextSettings {
    return Object.assign(new ContextSettings(), this);
  }
}

export declare namespace ContextSettings {
  type Attribute = (typeof Attribute)[keyof typeof Attribute];
}

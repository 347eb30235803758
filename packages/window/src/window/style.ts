/** A window's decorations, to combine with `|`. */
export enum Style {
  /** No border and no title bar. */
  None = 0,
  /** A title bar and a fixed border. */
  Titlebar = 1,
  /** A border that the user can drag, and a maximise button. */
  Resize = 2,
  /** A close button. */
  Close = 4,
  /** The whole screen. The other flags are ignored. */
  Fullscreen = 8,
  /** `Titlebar | Resize | Close`. */
  Default = 7,
}

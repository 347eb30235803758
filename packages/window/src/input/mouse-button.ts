/** The buttons of a mouse. */
export enum MouseButton {
  Left,
  Right,
  Middle,
  /** Usually "back". */
  Extra1,
  /** Usually "forward". */
  Extra2,
}

/** The wheels of a mouse. */
export enum MouseWheel {
  Vertical,
  Horizontal,
}

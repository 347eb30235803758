/** Where a window goes in a page. Native windows ignore it, so one program can serve both. */
export interface WindowOptions {
  /** The element, or a CSS selector for it, that the canvas is added to. The body by default. */
  parent?: string | { readonly nodeType: number };
  /** Keep the window as large as its parent; as the viewport, if that is the body. */
  followParent?: boolean;
}

/** A mistake in a shader's source, at the line that its author sees. */
export class SourceError extends Error {
  constructor(line: number, problem: string) {
    super(`line ${line}: ${problem}`);
  }
}

/** How deep brackets, blocks and macro calls may nest, so that no source can exhaust the stack. */
export const MAX_NESTING = 200;

/** One run of one side. */
export interface Sample {
  /** The figure, in the comparison's unit. */
  readonly value: number;
  /** What the run produced, such as a checksum, to show that both sides did the same work. */
  readonly output: string;
}

/** The two sides of a comparison, ready to run. */
export interface Contestants {
  ours(): Promise<Sample>;
  theirs(): Promise<Sample>;
  /** Whether two outputs count as the same. By default they must be equal. */
  sameOutput?(ours: string, theirs: string): boolean | Promise<boolean>;
  close?(): void | Promise<void>;
}

/** The same work on sfml-ts and on a peer. Its result is the median of ours over theirs. */
export interface Comparison {
  /** What selects it on the command line. */
  readonly id: string;
  readonly work: string;
  readonly peer: string;
  readonly unit: string;
  /** A bound on the ratio, or on how much ours may exceed theirs. Without one the result is just reported. */
  readonly target?: { readonly atLeast: number } | { readonly atMost: number } | { readonly within: number };
  prepare(): Promise<Contestants>;
}

/** A figure with no peer, such as growth in memory. */
export interface Measurement {
  readonly id: string;
  readonly work: string;
  readonly target: string;
  measure(): Promise<{ readonly result: string; readonly met: boolean }>;
}

/** A row of the table. Each folder beside this one lists its own in `index.ts`, as `benchmarks`. */
export type Benchmark = Comparison | Measurement;

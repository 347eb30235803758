/** What a source is doing. */
export enum Status {
  Stopped,
  Paused,
  Playing,
}

/** The share of pixels in which two RGBA pictures differ by more than `tolerance` in red, green or blue. */
function shareThatDiffers(a: Uint8Array, b: Uint8Array, tolerance: number): number {
  if (a.length !== b.length || a.length === 0) return 1;
  let differing = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > tolerance)) differing++;
  }
  return differing / (a.length / 4);
}

/** Whether a picture shows something, and meets the conformance suite's bar against another. */
export function isSamePicture(a: Uint8Array, b: Uint8Array): boolean {
  return shareThatDiffers(a, new Uint8Array(a.length), 0) > 0.01 && shareThatDiffers(a, b, 2) <= 0.001;
}

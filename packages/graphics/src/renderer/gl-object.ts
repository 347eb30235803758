import { getSharedContext, type Gl, type GlBuffer } from '@sfml-ts/window/internal';

let generation = 0;
let isListening = false;

/** A number that grows whenever a lost context is restored, which makes all older GL objects void. */
export function contextGeneration(): number {
  if (!isListening) getSharedContext().onRestored(() => generation++);
  isListening = true;
  return generation;
}

/** What outlives a forgotten GlObject, so that its handle can still be deleted. */
interface Lease {
  generation: number;
  release: (() => void) | undefined;
}

function endLease(lease: Lease): void {
  if (lease.generation === generation) lease.release?.();
  lease.generation = -1;
  lease.release = undefined;
}

// Made out here so that the closure holds the handle alone: one made in a method could keep its object alive.
const releaser =
  <Handle>(destroy: (gl: Gl, handle: Handle) => void, handle: Handle) =>
  (): void =>
    destroy(getSharedContext().gl, handle);

const forgotten = new FinalizationRegistry(endLease);

/** Something on the GPU that is made on first use, made again after a lost context, and freed if forgotten. */
export class GlObject<Handle> {
  private handle: Handle | undefined;
  private readonly lease: Lease = { generation: -1, release: undefined };

  /** `destroy` must not refer to this object's owner, or neither is ever collected. */
  constructor(
    private readonly create: (gl: Gl) => Handle,
    private readonly destroy: (gl: Gl, handle: Handle) => void,
  ) {}

  /** Whether `get` would give an existing handle. */
  get exists(): boolean {
    return this.lease.generation === generation;
  }

  get(): Handle {
    if (!this.exists) {
      this.handle = this.create(getSharedContext().gl);
      this.lease.generation = contextGeneration();
      // After a lost context it is registered still.
      if (!this.lease.release) forgotten.register(this, this.lease, this.lease);
      this.lease.release = releaser(this.destroy, this.handle);
    }
    return this.handle as Handle;
  }

  free(): void {
    forgotten.unregister(this.lease);
    endLease(this.lease);
    this.handle = undefined;
  }
}

const createBuffer = (gl: Gl): GlBuffer => gl.createBuffer();
const deleteBuffer = (gl: Gl, buffer: GlBuffer): void => gl.deleteBuffer(buffer);

/** A buffer object with no contents yet. */
export function newGlBuffer(): GlObject<GlBuffer> {
  return new GlObject(createBuffer, deleteBuffer);
}

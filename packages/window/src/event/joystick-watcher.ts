import { updateJoysticks } from '#platform';
import { axisCount, joystickCount, joystickStates, type JoystickState } from '../input/joystick-state.js';
import type { EventQueue } from './event-queue.js';

/** What a window has last told of a joystick. */
interface Reported {
  readonly state: JoystickState;
  readonly axes: (number | undefined)[];
  buttons: number;
}

/** Turns changes in the joysticks into one window's events. */
export class JoystickWatcher {
  threshold = 0.1;
  private reported: (Reported | undefined)[] | undefined;

  poll(events: EventQueue): void {
    updateJoysticks();
    // As in SFML, what is there from the start does not count as connecting.
    const reported = (this.reported ??= joystickStates.map(
      (state) => state && { state, axes: [], buttons: state.buttons },
    ));

    for (let joystickId = 0; joystickId < joystickCount; joystickId++) {
      const state = joystickStates[joystickId];
      if (reported[joystickId]?.state !== state) {
        if (reported[joystickId]) events.push({ type: 'JoystickDisconnected', joystickId });
        if (state) events.push({ type: 'JoystickConnected', joystickId });
        reported[joystickId] = state && { state, axes: [], buttons: 0 };
      }
      const known = reported[joystickId];
      if (known) this.reportChanges(events, joystickId, known);
    }
  }

  private reportChanges(events: EventQueue, joystickId: number, known: Reported): void {
    const { state } = known;
    for (let axis = 0; axis < axisCount; axis++) {
      const position = state.axes[axis] ?? 0;
      const distance = Math.abs(position - (known.axes[axis] ?? 0));
      if (distance === 0 || distance < this.threshold) continue;
      known.axes[axis] = position;
      events.push({ type: 'JoystickMoved', joystickId, axis, position });
    }
    for (let button = 0; button < state.buttonCount; button++) {
      if (!((state.buttons ^ known.buttons) & (1 << button))) continue;
      const type = state.buttons & (1 << button) ? 'JoystickButtonPressed' : 'JoystickButtonReleased';
      events.push({ type, joystickId, button });
    }
    known.buttons = state.buttons;
  }
}

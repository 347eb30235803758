import { isMainThread } from 'node:worker_threads';
import { err, SfmlError, Vector2 } from '@sfml-ts/system';
import type { LibraryHandle } from 'koffi';
import type { NativeFunction } from './ffi.js';
import { openSdl } from './sdl-library.js';

// Each function's result and parameters, without the SDL_ prefix. Structures are passed as bytes.
const signatures = {
  free: 'void (void *)',
  GetError: 'str ()',
  GetVersion: 'void (void *)',
  InitSubSystem: 'int (uint)',
  SetHint: 'int (str, str)',
  GetCurrentVideoDriver: 'str ()',
  GetDesktopDisplayMode: 'int (int, void *)',
  GetDisplayMode: 'int (int, int, void *)',
  GetNumDisplayModes: 'int (int)',
  GetCurrentDisplayMode: 'int (int, void *)',
  GetWindowDisplayIndex: 'int (void *)',

  GL_CreateContext: 'void *(void *)',
  GL_ExtensionSupported: 'int (str)',
  GL_GetDrawableSize: 'void (void *, void *, void *)',
  GL_GetProcAddress: 'void *(str)',
  GL_MakeCurrent: 'int (void *, void *)',
  GL_SetAttribute: 'int (int, int)',
  GL_SetSwapInterval: 'int (int)',
  GL_SwapWindow: 'void (void *)',

  CreateWindow: 'void *(str, int, int, int, int, uint)',
  DestroyWindow: 'void (void *)',
  GetWindowBordersSize: 'int (void *, void *, void *, void *, void *)',
  GetWindowFlags: 'uint (void *)',
  GetWindowID: 'uint (void *)',
  GetWindowPosition: 'void (void *, void *, void *)',
  GetWindowSize: 'void (void *, void *, void *)',
  GetWindowWMInfo: 'int (void *, void *)',
  HideWindow: 'void (void *)',
  RaiseWindow: 'void (void *)',
  SetWindowGrab: 'void (void *, int)',
  SetWindowIcon: 'void (void *, void *)',
  SetWindowMaximumSize: 'void (void *, int, int)',
  SetWindowMinimumSize: 'void (void *, int, int)',
  SetWindowPosition: 'void (void *, int, int)',
  SetWindowSize: 'void (void *, int, int)',
  SetWindowTitle: 'void (void *, str)',
  ShowWindow: 'void (void *)',
  CreateRGBSurfaceWithFormatFrom: 'void *(void *, int, int, int, int, uint)',
  FreeSurface: 'void (void *)',

  PumpEvents: 'void ()',
  PeepEvents: 'int (void *, int, int, uint, uint)',
  EventState: 'uint8_t (uint, int)',
  GetTouchDeviceType: 'int (int64_t)',
  GetKeyFromScancode: 'int (int)',
  StartTextInput: 'void ()',
  StopTextInput: 'void ()',
  HasScreenKeyboardSupport: 'int ()',
  GetClipboardText: 'void *()',
  SetClipboardText: 'int (str)',

  CreateColorCursor: 'void *(void *, int, int)',
  CreateSystemCursor: 'void *(int)',
  FreeCursor: 'void (void *)',
  GetDefaultCursor: 'void *()',
  GetGlobalMouseState: 'uint (void *, void *)',
  GetMouseFocus: 'void *()',
  GetMouseState: 'uint (void *, void *)',
  SetCursor: 'void (void *)',
  SetRelativeMouseMode: 'int (int)',
  ShowCursor: 'int (int)',
  WarpMouseGlobal: 'int (int, int)',
  WarpMouseInWindow: 'void (void *, int, int)',

  NumJoysticks: 'int ()',
  JoystickClose: 'void (void *)',
  JoystickGetAttached: 'int (void *)',
  JoystickGetAxis: 'int16_t (void *, int)',
  JoystickGetButton: 'uint8_t (void *, int)',
  JoystickGetDeviceInstanceID: 'int (int)',
  JoystickGetHat: 'uint8_t (void *, int)',
  JoystickGetProduct: 'uint16_t (void *)',
  JoystickGetVendor: 'uint16_t (void *)',
  JoystickName: 'str (void *)',
  JoystickNumAxes: 'int (void *)',
  JoystickNumButtons: 'int (void *)',
  JoystickNumHats: 'int (void *)',
  JoystickOpen: 'void *(int)',
  JoystickUpdate: 'void ()',
  JoystickEventState: 'int (int)',
  GameControllerOpen: 'void *(int)',
  GameControllerClose: 'void (void *)',
  GameControllerEventState: 'int (int)',
  GameControllerGetAxis: 'int16_t (void *, int)',
  GameControllerGetButton: 'uint8_t (void *, int)',

  NumSensors: 'int ()',
  SensorClose: 'void (void *)',
  SensorGetData: 'int (void *, void *, int)',
  SensorGetDeviceType: 'int (int)',
  SensorOpen: 'void *(int)',
  SensorUpdate: 'void ()',
};

let library: LibraryHandle | undefined;

/** SDL's functions. The library opens, and each function is bound, at its first call. */
export const sdl = /* @__PURE__ */ bindLazily();

function bindLazily(): Record<keyof typeof signatures, NativeFunction> {
  const functions: Record<string, NativeFunction> = {};
  for (const [name, signature] of Object.entries(signatures)) {
    functions[name] = (...parameters) => {
      functions[name] = (library ??= openSdl()).func(signature.replace('(', `SDL_${name}(`));
      return functions[name](...parameters);
    };
  }
  return Object.create(functions);
}

/** An error that says what failed, and SDL's reason. */
export function sdlError(what: string, advice = ''): SfmlError {
  return new SfmlError('UNAVAILABLE', `${what}: ${sdl.GetError()}.${advice && ' '}${advice}`);
}

/** Flags of SDL_InitSubSystem. */
export enum Subsystem {
  Video = 0x20,
  /** Joysticks, and the layouts of known gamepads. */
  GameController = 0x2000,
  Sensor = 0x8000,
}

const hints = {
  SDL_NO_SIGNAL_HANDLERS: '1',
  SDL_QUIT_ON_LAST_WINDOW_CLOSE: '0',
  SDL_VIDEO_ALLOW_SCREENSAVER: '1',
  SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR: '0',
  SDL_WINDOWS_DPI_SCALING: '1',
  SDL_IME_SHOW_UI: '1',
  SDL_MOUSE_FOCUS_CLICKTHROUGH: '1',
  SDL_MOUSE_TOUCH_EVENTS: '0',
  SDL_GAMECONTROLLER_USE_BUTTON_LABELS: '0',
  SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS: '1',
  SDL_ACCELEROMETER_AS_JOYSTICK: '0',
};

/** Starts a part of SDL, and tells whether it could. */
export function startSubsystem(subsystem: Subsystem): boolean {
  if (!isMainThread) {
    throw new SfmlError(
      'UNAVAILABLE',
      'Windows, graphics and input work on the main thread only. Use a child process to draw in parallel.',
    );
  }
  for (const [name, value] of Object.entries(hints)) sdl.SetHint(name, value);
  return sdl.InitSubSystem(subsystem) === 0;
}

/** SDL before 2.0.22 takes the driver's name from the environment only. */
function tryVideoDriver(name: string): boolean {
  process.env.SDL_VIDEODRIVER = name;
  try {
    return startSubsystem(Subsystem.Video);
  } finally {
    delete process.env.SDL_VIDEODRIVER;
  }
}

function checkVersion(): void {
  const version = new Uint8Array(3);
  sdl.GetVersion(version);
  if (version[1] === 0 && version[2] < 18) {
    throw new SfmlError('UNAVAILABLE', `SDL ${version.join('.')} is too old: 2.0.18 or later is needed.`);
  }
}

let videoDriver: string | undefined;

/** Starts SDL's video, off screen if there is no display, and gives the driver's name. */
export function startVideo(): string {
  if (videoDriver) return videoDriver;
  checkVersion();
  const { DISPLAY, WAYLAND_DISPLAY, SDL_VIDEODRIVER } = process.env;
  const wanted = [DISPLAY && 'x11', WAYLAND_DISPLAY && 'wayland'].filter(Boolean) as string[];
  // Left to choose, SDL would take over the text console of a server through KMS.
  const choose = !SDL_VIDEODRIVER && process.platform !== 'win32' && process.platform !== 'darwin';
  const isStarted = choose ? [...wanted, 'offscreen'].some(tryVideoDriver) : startSubsystem(Subsystem.Video);
  if (!isStarted) throw sdlError("Failed to start SDL's video");

  const driver: string = sdl.GetCurrentVideoDriver();
  if (choose && wanted.length > 0 && driver === 'offscreen') {
    err(`Failed to open the display "${DISPLAY || WAYLAND_DISPLAY}": windows will be drawn off screen.`);
  }
  return (videoDriver = driver);
}

/** Whether windows exist in memory only. */
export function isHeadless(): boolean {
  return startVideo() === 'offscreen';
}

const first = new Int32Array(1);
const second = new Int32Array(1);

/** Calls a function that gives two integers about a window. */
export function readPair(call: NativeFunction, handle: bigint): Vector2 {
  call(handle, first, second);
  return new Vector2(first[0], second[0]);
}

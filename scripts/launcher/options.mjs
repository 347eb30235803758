export const usage = `Usage: npm start -- [app] [--browser [--port N]] [--frames N] [--screenshot FILE] [app's arguments]

  --browser          serve the app on localhost, even where a native window could open
  --port N           the port to serve on (default: 5173, or the next free one)
  --frames N         run N frames and exit; needs no display
  --screenshot FILE  save the last of those frames (default: frame 60) as an image`;

/**
 * @typedef {object} Options
 * @property {string} app
 * @property {boolean} help
 * @property {boolean} browser
 * @property {number} [port]
 * @property {number} [frames]
 * @property {string} [screenshot]
 * @property {string[]} rest What the app gets.
 */

/**
 * Takes the launcher's own arguments out of the command line. Throws if they make no sense.
 * @param {string[]} args
 * @param {string[]} apps
 * @returns {Options}
 */
export function parseOptions(args, apps) {
  const queue = [...args];
  const isNamed = queue.length > 0 && !queue[0].startsWith('-');
  /** @type {Options} */
  const options = {
    app: isNamed ? String(queue.shift()) : 'breakout',
    help: false,
    browser: false,
    rest: [],
  };
  if (!apps.includes(options.app)) throw new Error(`There is no app "${options.app}".`);

  // Without --browser, a port is for the app: it may be a server.
  const portFlag = queue.includes('--browser') ? '--port' : undefined;
  for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
    const [name, inline] = arg.split(/=(.*)/s);
    const value = () => {
      const text = inline ?? queue.shift();
      if (!text || text.startsWith('--')) throw new Error(`${name} needs a value.`);
      return text;
    };
    if (arg === '--') options.rest.push(...queue.splice(0));
    else if (arg === '--help' && !isNamed) options.help = true;
    else if (arg === '--browser') options.browser = true;
    else if (name === portFlag) options.port = wholeNumber(name, value(), 0, 65535);
    else if (name === '--frames') options.frames = wholeNumber(name, value(), 1, 1e9);
    else if (name === '--screenshot') options.screenshot = value();
    else options.rest.push(arg);
  }

  if (options.screenshot) options.frames ??= 60;
  if (options.browser && options.frames)
    throw new Error('--frames and --screenshot do not go with --browser.');
  return options;
}

/**
 * @param {string} name
 * @param {string} text
 * @param {number} lowest
 * @param {number} highest
 */
function wholeNumber(name, text, lowest, highest) {
  if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest) return Number(text);
  throw new Error(`${name} takes a whole number from ${lowest} to ${highest}, not "${text}".`);
}

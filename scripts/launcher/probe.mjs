// Prints, as JSON, whether a native window could open here.
import { err } from '@sfml-ts/system';
import { Context } from '@sfml-ts/window';

let result = { state: 'ready', message: '' };
err.redirect((message) => {
  if (message.includes('display')) result = { state: 'no display', message: `${message.split(': ')[0]}.` };
});
try {
  new Context().dispose();
} catch (error) {
  result = { state: 'unavailable', message: /** @type {Error} */ (error).message };
}
console.log(JSON.stringify(result));

// Vite is imported late: it is not installed yet when the launcher starts.
const host = '127.0.0.1';

/**
 * Serves an app from its sources, and reloads the page when they change.
 * @param {string} root
 * @param {number | undefined} port
 */
export async function serveApp(root, port) {
  const { createServer } = await import('vite');
  const server = await createServer({ root, logLevel: 'warn', server: { host, port } });
  printAddress(await server.listen());
}

/**
 * Serves the static site in an app's `dist` folder.
 * @param {string} root
 * @param {number | undefined} port
 */
export async function serveSite(root, port = 5173) {
  const { preview } = await import('vite');
  printAddress(await preview({ root, appType: 'mpa', logLevel: 'warn', preview: { host, port } }));
}

/** @param {{ resolvedUrls: import('vite').ResolvedServerUrls | null }} server */
function printAddress({ resolvedUrls }) {
  console.log(`\n  Open ${resolvedUrls?.local[0].replace(host, 'localhost')}  (Ctrl+C stops the server)\n`);
}

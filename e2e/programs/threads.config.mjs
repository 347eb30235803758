const keepExports = {
  name: 'keep-exports',
  options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
};
export default { worker: { format: 'es', plugins: () => [keepExports] } };

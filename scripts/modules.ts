/** The packages that make up `sfml-ts`, each after those that it depends on. */
export const modules = ['system', 'window', 'graphics', 'audio', 'network'];

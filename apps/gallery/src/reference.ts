import path from 'node:path';
import { Application, Converter, ReflectionKind, type Context } from 'typedoc';
import { modules } from '../../../scripts/modules.js';
import { root } from '../../../scripts/setup/run.mjs';

/** Writes the API reference, from the declarations that users get. */
export async function buildReference(folder: string): Promise<void> {
  const application = await Application.bootstrapWithPlugins({
    options: path.join(root, 'apps/gallery/typedoc.json'),
  });
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }: Context) => {
    for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
      const name = modules.find((candidate) => entry.name.startsWith(candidate));
      if (name) entry.name = `@sfml-ts/${name}`;
    }
  });
  const project = await application.convert();
  if (project) await application.generateDocs(project, folder);
  if (!project || application.logger.hasErrors()) throw new Error('TypeDoc failed.');
}

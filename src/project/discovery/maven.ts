import { basename, join, resolve } from 'node:path';
import { readText } from '../../support/text-files.js';

/** By Maven's defaults, and in any version. */
export function expectedMavenArchive(folder: string): string | undefined {
  const pom = readText(join(folder, 'pom.xml')).replace(
    /<!--[\s\S]*?-->|<(parent|dependencies|dependencyManagement|build|profiles)>[\s\S]*?<\/\1>/g,
    '',
  );
  const tag = (name: string): string | undefined => new RegExp(`<${name}>\\s*([^<\\s]+)`).exec(pom)?.[1];
  if (tag('packaging') === 'pom') return undefined;
  return join(
    folder,
    'target',
    `${tag('artifactId') ?? basename(resolve(folder))}-1.0.${tag('packaging') === 'war' ? 'war' : 'jar'}`,
  );
}

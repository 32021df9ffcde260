// A jar that bundles a library may have that library's module-info by mistake. The tool `jar` then even lists all packages in it.
import type { ModuleInfo } from '../../classfile/model.js';
import { isJdkModule } from '../../input/jdk-modules.js';
import { isJdkClass } from '../../input/jdk-packages.js';
import { groupBy, memoize, NONE } from '../../support/collections.js';
import { packageOf } from '../../support/names.js';
import type { ClassSet, Descriptors } from '../model/api.js';
import type { ClassSummary } from '../model/summary.js';
import { familyOf, isBelow, isInternalTwin } from './package-names.js';

/** The packages of the jar that cannot be a part of the module, because it neither names them nor uses them. */
function strangersTo(info: ModuleInfo, summaries: readonly ClassSummary[], classes: ClassSet): string[] {
  const packages = groupBy(summaries, ({ name }) => packageOf(name));
  const root = info.name.replaceAll('.', '/');
  const named = [root, ...info.exports.map(({ name }) => name), ...info.otherPackages];
  const core = [...packages.keys()].filter(
    (name) => named.some((parent) => isBelow(name, parent)) || isInternalTwin(name, info),
  );
  if (core.length === packages.size) return [];
  const usedBy = memoize((name: string) => [
    ...new Set(packages.get(name)?.flatMap((summary) => classes.load(summary).pool.referencedClasses())),
  ]);
  // The loop also meets the packages that it adds.
  const reached = new Set(core);
  for (const name of reached)
    for (const used of usedBy(name)) if (packages.has(packageOf(used))) reached.add(packageOf(used));
  // A module may bundle a library of which it uses only a part. That library never refers to the module.
  const families = new Set([...reached].map(familyOf));
  const isOutside = (name: string): boolean =>
    !reached.has(name) &&
    (!families.has(familyOf(name)) || usedBy(name).some((used) => core.includes(packageOf(used))));
  const readsOnlyJdk = info.requires.every(({ name }) => isJdkModule(name));
  const usesUnread = (name: string): boolean =>
    readsOnlyJdk &&
    usedBy(name).some((used) => !used.startsWith('[') && !classes.byName.has(used) && !isJdkClass(used));
  // A name such as `shop` or `java.xml.bind` says nothing of who owns the packages.
  const isOwnersName = root.includes('/') && info.exports.some(({ name }) => familyOf(name) === familyOf(root));
  const hasOtherOwner = (name: string): boolean =>
    isOwnersName && !named.some((own) => familyOf(own) === familyOf(name));
  return [...packages.keys()].filter((name) => isOutside(name) && (usesUnread(name) || hasOtherOwner(name)));
}

export function descriptorsIn(classes: ClassSet): Descriptors {
  const descriptors = classes.ignoreModuleInfo ? NONE : classes.summaries.filter(({ moduleInfo }) => moduleInfo);
  const all = descriptors.map((descriptor) => {
    const info = descriptor.moduleInfo as ModuleInfo;
    const beside = classes.summaries.filter(
      (summary) => summary.role !== 'module-info' && classes.archiveOf(summary) === classes.archiveOf(descriptor),
    );
    return { info, name: info.name, strangers: strangersTo(info, beside, classes) };
  });
  return {
    own: all.filter(({ strangers }) => strangers.length === 0).map(({ info }) => info),
    foreign: all.filter(({ strangers }) => strangers.length > 0),
  };
}

import type { ClassFile } from '../../classfile/model.js';
import type { ScalaSymbol } from '../../scala/model.js';
import { NONE } from '../../support/collections.js';
import { unlessMalformed } from '../../support/errors.js';
import { withoutPackage } from '../../support/names.js';
import { addCompilerMade } from '../java/declarations.js';
import { readJava } from '../java/language.js';
import { HIDDEN } from '../model/cause.js';
import type { Language, Neighbours, SourceClass } from '../model/language.js';
import type { Markers } from '../model/marker.js';
import type { Header, Subclassing } from '../model/summary.js';
import { consumerNeeds } from './consumer-needs.js';
import { hiddenByScalaVisibility, implicitTwin, ScalaContainer } from './container.js';
import { addScalaDeclarations } from './declarations.js';
import { Units } from './units.js';

function scalaSubclassing(symbol: ScalaSymbol): Subclassing | undefined {
  const { kind, members } = symbol;
  if (symbol.is('final') || kind === 'object') return undefined;
  const canBeConstructed =
    kind === 'trait' || members.some((member) => member.kind === 'constructor' && !hiddenByScalaVisibility(member));
  return canBeConstructed && !symbol.is('sealed') ? 'open' : 'closed';
}

function headerOf(container: ScalaContainer, markers: Markers, publicMarkers: Markers): Header {
  const { file, symbol } = container;
  // A companion that nobody wrote goes with its class.
  const marked = [
    symbol,
    symbol.is('synthetic') && symbol.kind === 'object' ? container.companion : undefined,
    implicitTwin(symbol),
  ];
  const markerOf = (among: Markers): string | undefined =>
    marked.map((candidate) => container.markerOn(candidate, among)).find(Boolean);
  return {
    role: 'class',
    hidden: hiddenByScalaVisibility(symbol),
    marker: markerOf(markers) ?? markers.on(file),
    isMarkedPublic: markerOf(publicMarkers) !== undefined,
    outer: symbol.owner && file.name.slice(0, file.name.lastIndexOf('/') + 1) + withoutPackage(symbol.owner.jvmName),
    isProtected: symbol.visibility === 'protected',
    subclassing: scalaSubclassing(symbol),
    isSealed: symbol.is('sealed'),
    showsMembers: true,
  };
}

/** Scala 2.11 takes these classes for objects, by their names. */
const WITHOUT_SIGNATURE = /^scala\/runtime\/(?:Nothing|Null)\$$/;

const unitsByInputs: WeakMap<Neighbours, Units> = new WeakMap();

/** A shrinker may take away the attributes. The name of the source file still tells. */
export function isScala(file: ClassFile): boolean {
  return file.isFromScala || unlessMalformed(() => file.isFromSource('.scala')) === true;
}

function read(file: ClassFile, neighbours: Neighbours): SourceClass | undefined {
  if (!isScala(file)) return undefined;
  const units = unitsByInputs.get(neighbours) ?? new Units(neighbours);
  unitsByInputs.set(neighbours, units);
  if (file.isLocal || WITHOUT_SIGNATURE.test(file.name)) return readJava(file);
  const symbol = units.symbolOf(file);
  if (symbol === undefined)
    return {
      declare: readJava(file).declare,
      header: (): Header => ({ role: 'class', hidden: HIDDEN['compiler-made'] }),
    };
  const container = new ScalaContainer(file, symbol, units);
  // An object without a class has one all the same, with nothing but forwarders.
  const isMirror = withoutPackage(symbol.jvmName) !== withoutPackage(file.name);
  return {
    header: (markers, publicMarkers): Header => headerOf(container, markers, publicMarkers),
    declare(into, context): undefined {
      if (!isMirror) addScalaDeclarations(into, container, context);
      if (context.withHidden) addCompilerMade(into, file);
    },
    consumerNeeds: () => (isMirror ? NONE : consumerNeeds(container)),
    hasInlineCode: () => symbol.members.some((member) => member.is('inline')),
  };
}

export const SCALA: Language = {
  name: 'Scala',
  read,
  laterFormat: (file, neighbours) => new Units(neighbours).laterFormat(file),
};

import type { Annotation, ClassFile, ElementValue } from '../../classfile/model.js';
import { memoize, NONE } from '../../support/collections.js';
import { flatName, sourceName } from '../../support/names.js';
import { matcher, type NameTest } from '../../support/patterns.js';
import { type Constant, isConstant, type MarkerSpec, parseMarker } from './marker-syntax.js';

/** An annotation as a compiler's metadata records it. The name may have dots for nesting. */
export interface RecordedAnnotation {
  readonly name: string;
  readonly elements: readonly { readonly name: string; readonly constants: readonly Constant[] }[];
}

export interface MarkerOptions {
  readonly markers: readonly string[];
  /** Every annotation that carries one of these is a marker too. */
  readonly metaMarkers?: readonly string[];
  /** Finds an annotation's class, for its defaults and its own annotations. */
  readonly classNamed?: (name: string) => ClassFile | undefined;
  /** Takes each marker, as it was given, that is met on some declaration, and the notes of `unknownDefault`. */
  readonly met?: Set<string>;
}

/** What is known of the annotations of one class. */
interface Candidate {
  readonly name: string;
  readonly specs: readonly MarkerSpec[];
  /** The meta-marker that the class carries, and how to say so. */
  readonly carried: { readonly spec: string; readonly text: string } | undefined;
}

function constantsIn(value: ElementValue): Constant[] {
  if (value.kind === 'array') return value.values.flatMap(constantsIn);
  if (value.kind === 'constant') return [value.pool.elementConstant(value.tag, value.index)];
  return value.kind === 'enum' ? [value.constant] : [];
}

export function unknownDefault({ text }: Pick<MarkerSpec, 'text'>): string {
  return `default of ${text}`;
}

/** A set of markers. What it returns for a declaration is the deciding annotation as a phrase: `a.API(status=INTERNAL)`. */
export class Markers {
  readonly isEmpty: boolean;
  private readonly met: Set<string>;
  private readonly specs: readonly (MarkerSpec & { readonly matches: NameTest })[];
  private readonly hasConditions: boolean;
  private readonly meta: Markers | undefined;
  private readonly classNamed: (name: string) => ClassFile | undefined;
  private readonly byName: (name: string) => Candidate | null = memoize((name: string) => {
    const specs = this.specs.filter(({ matches }) => matches(name));
    const carried = this.meta?.decide(this.classNamed(name.replaceAll('.', '$'))?.annotations ?? NONE);
    return specs.length > 0 || carried ? { name: name.replaceAll('.', '$'), specs, carried } : null;
  });
  private readonly byDescriptor: (descriptor: string) => Candidate | null = memoize((descriptor: string) =>
    this.byName(descriptor.slice(1, -1)),
  );

  constructor(private readonly options: MarkerOptions) {
    const { markers, metaMarkers = NONE, classNamed = (): undefined => undefined, met = new Set() } = options;
    this.met = met;
    this.classNamed = classNamed;
    this.specs = markers.map(parseMarker).map((spec) => {
      const exact = flatName(spec.name);
      const matches = spec.name.includes('*')
        ? matcher([spec.name])
        : (name: string): boolean => flatName(name) === exact;
      return { ...spec, matches: (name: string): boolean => matches(name.replaceAll('.', '$')) };
    });
    this.hasConditions = this.specs.some(({ conditions }) => conditions.length > 0);
    this.meta = metaMarkers.length === 0 ? undefined : new Markers({ markers: metaMarkers, classNamed });
    this.isEmpty = markers.length + metaMarkers.length === 0;
  }

  private defaultOf(name: string, element: string, spec: MarkerSpec): readonly Constant[] {
    const file = this.classNamed(name);
    if (file === undefined) this.met.add(unknownDefault(spec));
    const fallback = file?.methods.find((method) => method.name === element)?.annotationDefault;
    return fallback ? constantsIn(fallback) : NONE;
  }

  /** Notes every marker that the annotation is, and returns the first. */
  private judge(
    { name, specs, carried }: Candidate,
    given: (element: string) => readonly Constant[] | undefined,
  ): Candidate['carried'] {
    let first: Candidate['carried'];
    for (const spec of specs) {
      const deciding = spec.conditions.flatMap(({ element, alternatives }) => {
        const actual = given(element) ?? this.defaultOf(name, element, spec);
        const written = alternatives.find((alternative) =>
          actual.some((constant) => isConstant(alternative, constant)),
        );
        return written === undefined ? [] : [`${element}=${written}${given(element) ? '' : ' by default'}`];
      });
      if (deciding.length < spec.conditions.length) continue;
      this.met.add(spec.text);
      first ??= { spec: spec.text, text: sourceName(name) + (deciding.length > 0 ? `(${deciding.join(', ')})` : '') };
    }
    if (carried) this.met.add(carried.spec);
    return first ?? (carried && { spec: carried.spec, text: `${sourceName(name)}, which carries @${carried.text}` });
  }

  private decide(annotations: readonly Annotation[], isRepeated: boolean = false): Candidate['carried'] {
    let first: Candidate['carried'];
    for (const { descriptor, elements } of annotations) {
      const candidate = this.byDescriptor(descriptor);
      const given = (element: string): Constant[] | undefined => {
        const value = elements.find(({ name }) => name === element)?.value;
        return value && constantsIn(value);
      };
      const counts = candidate && (!isRepeated || candidate.specs.some(({ conditions }) => conditions.length > 0));
      const found = counts ? this.judge(candidate, given) : undefined;
      // An annotation that is repeated with several values stands in a container (JLS 9.7.5).
      const [only] = this.hasConditions && elements.length === 1 && !isRepeated ? elements : NONE;
      const contained =
        only?.value.kind === 'array'
          ? only.value.values.flatMap((item) => (item.kind === 'annotation' ? [item.annotation] : []))
          : NONE;
      first ??= found ?? (contained.length > 1 ? this.decide(contained, true) : undefined);
    }
    return first;
  }

  /** The first marker among these annotations. */
  on(holder: { readonly annotations: readonly Annotation[] } | undefined): string | undefined {
    return this.isEmpty || holder === undefined ? undefined : this.decide(holder.annotations)?.text;
  }

  among(annotations: readonly RecordedAnnotation[]): string | undefined {
    if (this.isEmpty) return undefined;
    const found = annotations.map(({ name, elements }) => {
      const candidate = this.byName(name);
      return (
        candidate && this.judge(candidate, (element) => elements.find((other) => other.name === element)?.constants)
      );
    });
    return found.find(Boolean)?.text;
  }

  /** Whether a class is one of the markers, its values aside. */
  mayBe(className: string): boolean {
    return !this.isEmpty && this.byName(className) !== null;
  }

  /** Whether the file's constants name a marker that has not been met yet. */
  mayBeNewIn({ pool }: ClassFile): boolean {
    if (this.isEmpty) return false;
    const isMetaNew = this.options.metaMarkers?.some((text) => !this.met.has(text)) ?? false;
    const unmet = this.specs.filter(({ text }) => !this.met.has(text));
    const isNamed = ({ name, matches }: (typeof unmet)[number]): boolean =>
      pool.hasString(name.includes('*') ? undefined : Buffer.byteLength(name) + 2, (text) =>
        matches(text.slice(1, -1)),
      );
    // Only annotations are looked up, so a meta-marker that is not met yet may be anywhere.
    return isMetaNew || unmet.some(isNamed);
  }
}

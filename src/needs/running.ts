// What the JVM loads when a compiler runs a method of the library.
import type { ClassFile, Member, Reference } from '../classfile/model.js';
import { memoize, NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import type { ClassGraph } from './class-graph.js';

/** A text may name a class for the code that a macro builds. */
function classesNamedBy({ className, text }: Reference, { classpath }: ClassGraph): string[] {
  if (className !== undefined) return [className.replace(/^\[+L|;$/g, '')];
  const name = text?.replaceAll('.', '/') ?? '';
  return name.includes('/') && classpath.classes.has(name) ? [name] : [];
}

interface Body {
  readonly file: ClassFile;
  readonly method: Member;
}

/** What is loaded, and what is run next. */
interface Step {
  readonly classes: readonly string[];
  readonly bodies: readonly Body[];
}

/** A library's macros share most of their code, so each class and each body is read once for all. */
export class Running {
  private readonly bodiesIn: (className: string) => readonly Body[] = memoize((name: string) => {
    const files = this.graph.surface.isOwn(name) ? this.graph.filesOf(name) : NONE;
    return files.flatMap((file) => file.methods.map((method) => ({ file, method })));
  });

  private readonly stepFrom: (body: Body) => Step = memoize(({ file, method }: Body) => {
    const steps = (unlessMalformed(() => file.referencesIn(method)) ?? NONE).flatMap((reference) => {
      const { member } = reference;
      const isCalled = (other: Member): boolean =>
        other.name === member?.name && other.descriptor === member.descriptor;
      return classesNamedBy(reference, this.graph).map((name) => this.stepInto(name, isCalled));
    });
    return {
      classes: [...new Set(steps.flatMap(({ classes }) => classes))],
      bodies: [...new Set(steps.flatMap(({ bodies }) => bodies))],
    };
  });

  constructor(private readonly graph: ClassGraph) {}

  private stepInto(owner: string, isCalled: (method: Member) => boolean): Step {
    const classes = [owner, ...this.graph.ancestorsOf(owner)];
    // A local class is made to be called back.
    const isRun = ({ file, method }: Body): boolean => file.isLocal || method.name === '<clinit>' || isCalled(method);
    return { classes, bodies: classes.flatMap((name) => this.bodiesIn(name).filter(isRun)) };
  }

  /** The classes that the method uses, itself or through the own methods that it calls. An override is not followed. */
  classesUsedBy(className: string, methodName: string): string[] {
    const first = this.stepInto(className, ({ name }) => name === methodName || name === '<init>');
    const classes = new Set(first.classes);
    // The loop also meets the bodies that it adds.
    const bodies = new Set(first.bodies);
    for (const body of bodies) {
      const step = this.stepFrom(body);
      for (const name of step.classes) classes.add(name);
      for (const called of step.bodies) bodies.add(called);
    }
    return [...classes];
  }
}

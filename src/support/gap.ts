/** Something that a run should have checked, and could not. A check reports it as the problem `unchecked`. */
export interface Gap {
  readonly kind:
    | 'api'
    | 'metadata'
    | 'marker'
    | 'jar'
    | 'policy'
    | 'consumers'
    | 'configurationCache'
    | 'filteredRepository'
    | 'repository'
    | 'subprojects'
    | 'classpathIssues'
    | 'everything'
    | 'module';
  /** Tells it from others of its kind, in an accepted line. */
  readonly name?: string | undefined;
  /** A sentence without its full stop. A command that judges nothing prints it as a warning. */
  readonly why: string;
}

package lib

def topLevel: ext.YesTopLevel = null
private def privateTopLevel: ext.NoPrivateTopLevel = null
type TopAlias[T] = Map[T, ext.YesTopLevelAlias]
opaque type Opaque = ext.NoOpaque
opaque type Bounded <: ext.YesOpaqueBound = ext.YesOpaqueBound
type Matching[T] = T match { case Int => ext.YesMatchCase }
extension (value: ext.YesReceiver) def extended(other: Int): Int = 0

enum Choice(val seed: ext.YesEnumParameter) {
  case Plain extends Choice(null)
  case Full(value: ext.YesEnumCase) extends Choice(null)
  private[lib] case Secret(value: ext.NoQualifiedEnumCase) extends Choice(null)
}

trait Show[T]
given Show[ext.YesGiven] with {}
given derived[T](using ext.YesUsing): Show[List[T]] with {}
private[lib] given hidden: Show[ext.NoQualifiedGiven] = null

private[lib] object Source {
  def exported: ext.YesExported = null
  def kept: ext.NoNotExported = null
}

class Three {
  export Source.exported
  def union(value: ext.YesUnionLeft | ext.YesUnionRight): Int = 0
  def both(value: ext.YesAndLeftInterface & ext.YesAndRightInterface): Int = 0
  def contextual: ext.YesContextFunction ?=> Int = 0
  inline def inlined(value: ext.YesInlineParameter): Int = { new ext.NoInlineBody; secret.hashCode }
  private def secret: ext.NoInlineAccessor = null
  @scala.annotation.targetName("renamed") def ++(other: ext.YesTargetName): Int = 0
  def inferred = new ext.YesInferred
}

trait WithParameter(seed: ext.YesTraitParameter)

opaque type WithParameterBound[A <: ext.YesOpaqueParameterBound] = List[ext.NoOpaqueApplied]
@internalApi given markedGiven(using ext.NoMarkedGivenParameter): Show[ext.NoMarkedGiven] with {}
private[lib] object Exporting { class Inner { def member: ext.YesGivenByExport = null } }
object Exporter { export Exporting.Inner }

trait Unerased[F[_]] {
  def applied: F[ext.YesAppliedBox[Int]]
  def union: Int | ext.YesUnionBox[Int]
  def refined: AnyRef { def inner: ext.YesRefinedBox[Int] }
  def lower[A >: ext.YesLowerBox[Int]]: A
}

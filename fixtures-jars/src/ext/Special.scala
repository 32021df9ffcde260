package object ext { type NoInPackageObject = ext.YesBehindPackageAlias }

package ext {
  class YesValueClass(val raw: Int) extends AnyVal
  class YesValueBehindAlias(val raw: Int) extends AnyVal
  class YesScalaAnnotation extends scala.annotation.StaticAnnotation
  class YesValueAnnotation(value: Any) extends scala.annotation.StaticAnnotation
  object YesAliasHolder { type NoAlias = ext.YesBehindAlias }
  object YesSingleton
}

package ext {
  class YesAppliedBox[A]
  class YesUnionBox[A]
  class YesRefinedBox[A]
  class YesLowerBox[A]
}

package ext

@JvmInline value class ValueClassParameter(val raw: Int)
@JvmInline value class ValueClassResult(val raw: Int)
@JvmInline value class ValueClassConstructorParameter(val raw: Int)
typealias ForeignAlias = ForeignAliasTarget

@Target(AnnotationTarget.PROPERTY) annotation class OnProperty
@Target(AnnotationTarget.TYPE) annotation class OnKotlinType
@Target(AnnotationTarget.TYPE) annotation class Tagged(val type: kotlin.reflect.KClass<*>)

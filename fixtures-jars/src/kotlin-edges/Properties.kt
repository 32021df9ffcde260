package edge

import kotlin.annotation.AnnotationTarget.*

@Target(CLASS, CONSTRUCTOR, FIELD, FILE, FUNCTION, PROPERTY, PROPERTY_GETTER, PROPERTY_SETTER, TYPEALIAS)
annotation class Marker

open class Properties {
    @Marker lateinit var markedLateinit: ext.NoMarkedLateinit
    @get:Marker @set:Marker lateinit var markedAccessors: ext.NoAllAccessorsMarked
    @get:Marker var markedGetter: ext.YesSetterUnmarked? = null
    @get:Marker var markedGetterPrivateSetter: ext.NoOnlyVisibleAccessorMarked? = null
        private set
    @field:Marker @JvmField var markedField: ext.NoMarkedJvmField? = null
    @field:Marker val markedPrivateField: ext.YesMarkerOnPrivateField? = null
    @field:ext.NoPrivateFieldKtAnnotation val plain: Int = 0
    @field:ext.YesLateinitFieldKtAnnotation lateinit var late: String
    @field:ext.NoInternalLateinitFieldKtAnnotation lateinit var lateInside: String
        internal set
    var guarded: Int = 0
        @ext.YesProtectedSetterKtAnnotation protected set
    @setparam:ext.YesSetterParameterKtAnnotation var written: Int = 0
    @PublishedApi internal var published: ext.YesPublishedProperty? = null
    @PublishedApi @JvmField internal val publishedField: ext.YesPublishedField? = null
    val delegated: ext.YesDelegatedProperty by lazy { TODO() }
    val ext.YesPropertyReceiver.extension: Int get() = 0
    val erased: ext.YesPropertyValue get() = TODO()

    companion object {
        @field:ext.YesCompanionFieldKtAnnotation @JvmField val field: Int = 0
        @field:Marker @JvmField val markedCompanionField: ext.NoMarkedCompanionField? = null
        @Marker @JvmField val markedProperty: ext.NoMarkedCompanionProperty? = null
        @ext.YesConstKtAnnotation const val CONSTANT = 1
        @Marker @JvmStatic val markedStatic: ext.NoMarkedJvmStatic? = null
        @JvmField internal val inside: ext.NoInternalCompanionField? = null
    }
}

interface Contract {
    @ext.YesInterfacePropertyKtAnnotation val annotated: Int
    @Marker val marked: ext.NoMarkedInterfaceProperty get() = TODO()
    @Marker fun markedWithBody(): ext.NoMarkedDefaultMethod = TODO()
    private fun secret(): ext.NoPrivateInInterface = TODO()

    companion object {
        @JvmField val field: ext.YesInterfaceCompanionField? = null
        @Marker @JvmField val marked: ext.NoMarkedInterfaceCompanionField? = null
    }
}

class Implementor : Contract { override val annotated = 0 }

annotation class Options(
    @property:Marker val marked: ext.NoMarkedElementEnum,
    val type: kotlin.reflect.KClass<out ext.YesElementArgument>,
    val fallback: kotlin.reflect.KClass<*> = ext.YesElementDefault::class,
)

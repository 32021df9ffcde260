@file:JvmName("Parts")
@file:JvmMultifileClass

package edge

@Marker val markedInPart: ext.NoMarkedPartProperty get() = TODO()
@Marker fun markedFunctionInPart(): ext.NoMarkedPartFunction = TODO()
@ext.YesPartPropertyKtAnnotation val annotatedInPart: Int get() = 0
@PublishedApi internal val publishedInPart: ext.YesPublishedPartProperty get() = TODO()
@field:ext.YesPartConstKtAnnotation const val CONSTANT_IN_PART = 1
internal fun insidePart(): ext.NoInternalInPart = TODO()

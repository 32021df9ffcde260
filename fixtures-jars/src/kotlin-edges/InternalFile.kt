@file:ext.NoFileWithoutApiKtAnnotation

package edge

internal fun nothingPublic() {}

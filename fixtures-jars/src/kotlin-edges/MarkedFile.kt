@file:Marker

package edge

fun inMarkedFile(): ext.NoFunctionInMarkedFile = TODO()
typealias AliasInMarkedFile = ext.NoAliasInMarkedFile
class ClassInMarkedFile { class Nested(val member: ext.NoClassInMarkedFile) }

@file:JvmName("Parts")
@file:JvmMultifileClass
@file:Marker

package edge

fun inMarkedPart(): ext.NoInMarkedPart = TODO()

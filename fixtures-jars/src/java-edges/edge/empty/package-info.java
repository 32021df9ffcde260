@ext.NoEmptyPackageAnnotation
package edge.empty;

package edge;

public @interface Marker {
    /** A marker that is a nested class, and is kept at run time. */
    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Nested {}

    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE)
    @interface Lost {}

    /** Only on a private member of a package-private class. */
    @interface Tucked {}
}

package edge;

import java.util.List;
import java.util.Map;

public abstract class Shapes<@ext.YesClassParameterTypeUse T> implements @ext.YesSupertypeTypeUse Runnable {
    public volatile ext.YesVolatileField bridgeBitOnAField;
    public ext.YesNonAsciiÜnï𝒳 größe;
    @Marker.Lost public ext.YesUnderSourceMarker lost;

    public abstract <E extends ext.YesThrownBoundException> void thrownVariable() throws E;
    public abstract void thrownTypeUse() throws @ext.YesThrownTypeUse Exception;
    public abstract void receiver(@ext.YesReceiverTypeUse Shapes<T> this);
    public abstract void text(int[] numbers, Map<String, ? extends List<?>> map, ext.YesVarargs... rest);
    public abstract ext.GenericOuter<ext.YesOuterArgument>.Inner<ext.YesInnerArgument> innerOfGeneric();

    public class Inner {
        public Inner(@ext.YesInnerParameterAnnotation ext.YesInnerConstructorParameter first) {}
    }

    public enum Choice {
        @ext.YesEnumConstantAnnotation WITH_BODY { public ext.NoInEnumBody member; },
        @Marker @ext.NoMarkedConstantAnnotation MARKED
    }

    public record Pair(List<ext.YesComponentArgument> items, @Marker @ext.NoOnMarkedComponent int marked) {}

    public sealed interface Sealed permits Visible, Secret {}
    public static final class Visible implements Sealed {}
    private static final class Secret implements Sealed { public ext.NoInPermittedPrivate member; }

    public @interface Defaults {
        ext.YesDefaultEnum level() default ext.YesDefaultEnum.A;
        ext.Holder nested() default @ext.Holder(type = ext.YesNestedDefaultValue.class);
    }

    public Middle leaksHidden() {
        class Local { public ext.NoInLocalClass member; }
        return null;
    }
}

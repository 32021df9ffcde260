package edge;

import java.util.List;

public class Heirs {
    public static class Deep extends Middle implements Contract {
        @Override public String overridden() { return ""; }
        @Override @Marker public void overriddenAndMarked(ext.NoOverriddenAndMarked value) {}
    }

    public static final class Closed extends OnlyForClosed {}

    public static class OfMarked extends MarkedBase {}
}

class Middle extends Root<ext.YesHiddenSupertypeArgument> {
    protected ext.YesInheritedProtected guarded;
    @Marker public ext.NoInheritedMarked marked;
    @ext.NoOverriddenMethodAnnotation public Object overridden() { return null; }
    public void overriddenAndMarked(ext.NoOverriddenAndMarked value) {}
    @Marker.Tucked private int tucked;
}

@ext.NoHiddenBaseAnnotation
class Root<T> extends ext.YesRootSuperclass {
    public void deep(int first, List<ext.YesDeeplyInherited> second) {}

    public static class Nested extends NestedBase {
        public ext.YesInInheritedNested member;
        public static class Deeper { public ext.YesInsideInheritedNested member; }
    }

    static class Unreachable { public ext.NoInPackagePrivateNested member; }
    @Marker public static class MarkedNested { public ext.NoInMarkedInheritedNested member; }
}

class NestedBase { public ext.YesInheritedByInheritedNested member; }

interface Contract {
    ext.YesInterfaceConstant CONSTANT = null;
    default ext.YesDefaultMethod inherited() { return null; }
    static ext.NoInterfaceStatic notInherited() { return null; }
}

class OnlyForClosed {
    protected ext.NoProtectedIntoFinal guarded;
    public ext.YesPublicIntoFinal open;
}

class AboveMarked { public ext.YesThroughMarkedBase member; }

package edge;

@Marker.Nested
public class MarkedBase extends AboveMarked implements ext.YesMarkedBaseInterface {
    public ext.NoMemberOfMarkedBase other;
    public static class Nested { public ext.NoNestedOfMarkedBase member; }
}

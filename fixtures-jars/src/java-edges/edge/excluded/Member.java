package edge.excluded;

public class Member { public ext.YesUnlessExcluded member; }

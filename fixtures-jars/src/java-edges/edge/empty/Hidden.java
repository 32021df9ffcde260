package edge.empty;

class Hidden {}

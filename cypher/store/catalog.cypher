// The node that describes the graph, those of its datasets, and the markers of leftovers.
MATCH (n:AligNet) WHERE n.key IS NOT NULL
RETURN collect(properties(n)) AS nodes

// The sequences of a network.
// $source: the network's stamp
MATCH (p:AligNet {alignet: $source}) WHERE p.position >= 0 AND p.sequence IS NOT NULL
RETURN collect(p.position) AS positions, collect(p.sequence) AS sequences

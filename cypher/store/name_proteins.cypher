// Give gene names to the proteins that have only their id.
// $source: the network's stamp
// $positions, $names: one entry for each
UNWIND range(0, size($positions) - 1) AS i
MATCH (p:AligNet {alignet: $source, position: $positions[i]}) WHERE p.name = p.id
SET p.name = $names[i]

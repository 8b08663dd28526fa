// Interactions, as parallel lists: the driver reads those far faster than rows.
// $stamp: the dataset's stamp
// $source: the stamp of the network that they start in
// $low, $high: the range of positions that they start at
MATCH (u:AligNet {alignet: $source}) WHERE $low <= u.position < $high
WITH u, u.position AS first
MATCH (u)-[r:INTERACTS_WITH {alignet: $stamp}]->(v)
RETURN collect(first) AS first, collect(v.position) AS second

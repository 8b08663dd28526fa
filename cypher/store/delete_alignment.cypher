// Delete the pairs of an alignment.
// $stamp: the alignment's stamp
// $source: the stamp of its smaller network
MATCH (u:AligNet {alignet: $source}) WHERE u.position >= 0
MATCH (u)-[r:ALIGNED_TO {alignet: $stamp}]->()
DELETE r

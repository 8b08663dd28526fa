// Delete the relationships of a leftover, in batches.
// $stamp: the leftover's stamp
// $type: their type
// $owner: the stamp of the nodes that they start at
MATCH (n:AligNet {alignet: $owner}) WHERE n.id IS NOT NULL
MATCH (n)-[r]->() WHERE type(r) = $type AND r.alignet = $stamp
CALL (r) { DELETE r } IN TRANSACTIONS OF 20000 ROWS

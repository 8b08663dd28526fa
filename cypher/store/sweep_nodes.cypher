// Delete the nodes of a leftover, in batches.
// $stamp: the leftover's stamp
MATCH (n:AligNet {alignet: $stamp}) WHERE n.position >= 0
CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 5000 ROWS

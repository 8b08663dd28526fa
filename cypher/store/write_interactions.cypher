// Create interactions. Indexing a list of the nodes is faster than a look-up for each end.
// $stamp: the stamp to mark them with
// $source: the network's stamp
// $first, $second: the positions of their ends
MATCH (p:AligNet {alignet: $source}) WHERE p.position >= 0
WITH p ORDER BY p.alignet, p.position
WITH collect(p) AS proteins
UNWIND range(0, size($first) - 1) AS i
WITH proteins[$first[i]] AS u, proteins[$second[i]] AS v
CREATE (u)-[:INTERACTS_WITH {alignet: $stamp}]->(v)

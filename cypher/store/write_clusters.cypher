// Link centres to the other members of their clusters.
// $stamp, $source, $first, $second: as in write_interactions.cypher
// $scores, $distances: s and d of each link
MATCH (p:AligNet {alignet: $source}) WHERE p.position >= 0
WITH p ORDER BY p.alignet, p.position
WITH collect(p) AS proteins
UNWIND range(0, size($first) - 1) AS i
WITH i, proteins[$first[i]] AS u, proteins[$second[i]] AS v
CREATE (u)-[:CLUSTERS_WITH {alignet: $stamp, score: $scores[i], distance: $distances[i]}]->(v)

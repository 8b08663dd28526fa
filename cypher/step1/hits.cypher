// The distance and the score s of each connected pair that has a hit within its network.
// $network, $sources, $pure: as in search.cypher
// $table: the `alignet` stamp of the network's own bit scores
// $largest: that table's largest bit score
// $diameter: D
UNWIND $sources AS source
MATCH (u:AligNet {alignet: $network, position: source})-[hit:SIMILAR_TO {alignet: $table}]->(v)
WHERE v <> u
WITH u, v, hit.bitscore / $largest AS b
MATCH path = shortestPath((u)-[:INTERACTS_WITH*]-(v))
WHERE all(r IN relationships(path) WHERE $pure OR r.alignet IS NOT NULL)
WITH u, v, b, length(path) AS d
RETURN collect(u.position) AS first, collect(v.position) AS second, collect(d) AS distances,
       collect((b + ($diameter + 1.0 - d) / ($diameter + 1.0)) / 2) AS scores

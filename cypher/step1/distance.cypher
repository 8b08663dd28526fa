// A shortest path between two different proteins; no row if they are not connected.
// $network: the `alignet` stamp of a Network node
// $first, $second: the proteins' ids
MATCH (u:AligNet {alignet: $network, id: $first})
MATCH (v:AligNet {alignet: $network, id: $second})
MATCH path = shortestPath((u)-[:INTERACTS_WITH*]-(v))
WHERE all(r IN relationships(path) WHERE r.alignet IS NOT NULL)
RETURN [protein IN nodes(path) | protein.id] AS path

// One conserved module as a graph, for Browser. Module 1 is the largest.
// $alignment: its name
// $module = 1: its number
// $limit = 40: the most pairs, of those that conserve the most
MATCH (a:AligNetDataset {kind: 'alignment', name: $alignment})
MATCH (p:AligNet {alignet: a.owner}) WHERE p.position >= 0
MATCH (p)-[r:ALIGNED_TO {alignet: a.alignet}]->(q)
WHERE r.module = $module
RETURN p, r, q ORDER BY r.conserved DESC, p.id LIMIT $limit

// The largest conserved modules: groups of pairs that conserved interactions hold together.
// $alignment: its name
// $limit = 10: the most rows
MATCH (a:AligNetDataset {kind: 'alignment', name: $alignment})
MATCH (p:AligNet {alignet: a.owner}) WHERE p.position >= 0
MATCH (p)-[r:ALIGNED_TO {alignet: a.alignet}]->(q)
WHERE r.module IS NOT NULL
WITH p, q, r ORDER BY p.id
RETURN r.module AS module, count(*) AS pairs, sum(r.conserved) / 2 AS conserved,
       collect(p.id) AS sources, collect(q.id) AS targets
ORDER BY module LIMIT $limit

// Aligned pairs with the GO terms that both are annotated with; the most first.
// $alignment: its name
// $limit = 100: the most rows
MATCH (a:AligNetDataset {kind: 'alignment', name: $alignment})
WITH a, COLLECT { MATCH (d:AligNetDataset) RETURN d.alignet } AS current
MATCH (p:AligNet {alignet: a.owner}) WHERE p.position >= 0
MATCH (p)-[r:ALIGNED_TO {alignet: a.alignet}]->(q)
MATCH (p)-[own:ANNOTATED_WITH]->(t) WHERE own.alignet IN current
WITH p, q, current, collect(t) AS held
MATCH (q)-[other:ANNOTATED_WITH]->(t) WHERE other.alignet IN current AND t IN held
WITH p, q, t ORDER BY t.id
WITH p, q, collect(t.id) AS terms, collect(coalesce(t.name, t.id)) AS term_names
RETURN p.id AS source, q.id AS target, size(terms) AS shared, terms, term_names
ORDER BY shared DESC, source LIMIT $limit

// The proteins to which two alignments give different partners; null is no partner.
// $alignment: its name
// $other: the name of another alignment of the same networks
MATCH (a:AligNetDataset {kind: 'alignment', name: $alignment})
MATCH (b:AligNetDataset {kind: 'alignment', name: $other})
MATCH (p:AligNet {alignet: a.owner}) WHERE p.position >= 0
OPTIONAL MATCH (p)-[:ALIGNED_TO {alignet: a.alignet}]->(one)
OPTIONAL MATCH (p)-[r:ALIGNED_TO {alignet: b.alignet}]-(two)
WHERE (startNode(r) = p) = (a.owner = b.owner)
WITH p, one, two WHERE coalesce(one <> two, one IS NOT NULL OR two IS NOT NULL)
RETURN p.id AS protein, p.name AS name, one.id AS partner, two.id AS other_partner
ORDER BY protein

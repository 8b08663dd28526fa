// The conserved interactions around a protein: its neighbours whose partners touch its own.
// $alignment: its name
// $protein: an id, a gene name or an alias, in either network
MATCH (a:AligNetDataset {kind: 'alignment', name: $alignment})
CALL (a) {
  MATCH (n:AligNetDataset {kind: 'network'}) WHERE n.name IN a.networks
  MATCH (p:AligNet {alignet: n.alignet}) WHERE p.position >= 0
    AND (p.id = $protein OR p.name = $protein OR $protein IN p.aliases)
  WITH collect(p) AS found
  UNWIND found AS p
  WITH p WHERE p.id = $protein OR none(other IN found WHERE other.id = $protein)
  RETURN p
}
MATCH (p)-[:ALIGNED_TO {alignet: a.alignet}]-(q)
WITH a, p, q, COLLECT {
  MATCH (q)-[i:INTERACTS_WITH]-(y) WHERE i.alignet IS NOT NULL RETURN y
} AS beside
MATCH (p)-[i:INTERACTS_WITH]-(x) WHERE i.alignet IS NOT NULL
MATCH (x)-[r:ALIGNED_TO {alignet: a.alignet}]-(y) WHERE y IN beside
RETURN DISTINCT p.id AS protein, x.id AS neighbour, x.name AS neighbour_name, q.id AS partner,
       y.id AS neighbour_partner, y.name AS neighbour_partner_name, r.bitscore AS bitscore
ORDER BY protein, neighbour

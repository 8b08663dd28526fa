// A protein's partner.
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
MATCH (p)-[r:ALIGNED_TO {alignet: a.alignet}]-(q)
RETURN DISTINCT p.network AS network, p.id AS protein, p.name AS name,
       q.network AS partner_network, q.id AS partner, q.name AS partner_name,
       r.round AS round, r.bitscore AS bitscore, r.conserved AS conserved, r.support AS support
ORDER BY network, protein, partner

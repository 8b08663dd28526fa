// What `alignet server browser` opens with: some pairs of an alignment's largest module.
// Browser adds the interactions among them.
// $stamp, $source: the stamps of the alignment and of its smaller network
MATCH (p:AligNet {alignet: $source})-[r:ALIGNED_TO {alignet: $stamp}]->(q)
RETURN p, r, q ORDER BY r.module, r.conserved DESC, p.id LIMIT 15

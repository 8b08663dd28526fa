// A network's complexes in id order, with the positions of their members.
// $stamp: their stamp
MATCH (c:AligNet {alignet: $stamp}) WHERE c.position >= 0
WITH c ORDER BY c.position
RETURN collect(c {.id, .name, .functions, members: COLLECT {
  MATCH (p)-[:MEMBER_OF {alignet: $stamp}]->(c) RETURN p.position ORDER BY p.position
}}) AS complexes

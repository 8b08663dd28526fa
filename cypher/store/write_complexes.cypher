// Create complexes. They get the label Complex when they are published.
// $stamp: their stamp
// $source, $network: the stamp and the name of their network
// $complexes: a map for each, with the positions of its members
UNWIND $complexes AS one
CREATE (c:AligNet {alignet: $stamp, position: one.position, network: $network, id: one.id,
                   name: one.name, functions: one.functions, size: size(one.members)})
WITH c, one
UNWIND one.members AS member
MATCH (p:AligNet {alignet: $source, position: member})
CREATE (p)-[:MEMBER_OF {alignet: $stamp}]->(c)

// Link terms to their parents.
// $stamp: the ontology's stamp
// $links: for each, the child's id, the parent's, and IS_A or PART_OF
UNWIND $links AS link
MATCH (child:AligNet {alignet: 0, id: link[0]})
MATCH (parent:AligNet {alignet: 0, id: link[1]})
FOREACH (_ IN CASE link[2] WHEN 'IS_A' THEN [1] ELSE [] END |
  CREATE (child)-[:IS_A {alignet: $stamp}]->(parent))
FOREACH (_ IN CASE link[2] WHEN 'PART_OF' THEN [1] ELSE [] END |
  CREATE (child)-[:PART_OF {alignet: $stamp}]->(parent))

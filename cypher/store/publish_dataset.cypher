// Make a dataset current. A node that is there already is reused, and keeps users' relationships.
// $properties: all its properties
MERGE (d:AligNet {key: $properties.key})
SET d += $properties
SET d:AligNetDataset
FOREACH (_ IN CASE d.kind WHEN 'network' THEN [1] ELSE [] END | SET d:Network)
FOREACH (_ IN CASE d.kind WHEN 'alignment' THEN [1] ELSE [] END | SET d:Alignment)

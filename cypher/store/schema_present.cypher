// The labels and properties of every index, those behind constraints included.
SHOW INDEXES YIELD name, type, labelsOrTypes, properties, owningConstraint
WHERE type = 'RANGE'
RETURN name, labelsOrTypes AS labels, properties, owningConstraint AS constraint

// The constraints that the product did not make, to name the one that refused a write.
SHOW CONSTRAINTS YIELD name, labelsOrTypes, properties
WHERE NOT 'AligNet' IN labelsOrTypes
RETURN name, labelsOrTypes AS labels, properties

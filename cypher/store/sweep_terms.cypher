// Delete the GO terms that nothing refers to and that the ontology does not define.
MATCH (t:AligNet {alignet: 0}) WHERE t.id IS NOT NULL AND t.ontology IS NULL AND NOT EXISTS { (t)--() }
CALL (t) { DELETE t } IN TRANSACTIONS OF 20000 ROWS

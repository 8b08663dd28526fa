// Release the terms that only an earlier ontology defined. They keep their names.
// $stamp: the stamp of the new ontology
MATCH (t:AligNet {alignet: 0}) WHERE t.id IS NOT NULL AND t.ontology <> $stamp
REMOVE t.ontology, t.obsolete, t.alt_ids, t.replaced_by

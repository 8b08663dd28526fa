// Give terms what the ontology says of them.
// $stamp: the ontology's stamp
// $terms: a map for each
UNWIND $terms AS term
MATCH (t:AligNet {alignet: 0, id: term.id})
SET t.ontology = $stamp, t.name = term.name, t.namespace = term.namespace,
    t.obsolete = term.obsolete, t.alt_ids = term.alt_ids, t.replaced_by = term.replaced_by

// Every term, and the links between them.
// $stamp: the ontology's stamp, or null for no links
CALL () {
  MATCH (t:AligNet {alignet: 0}) WHERE t.id IS NOT NULL
  RETURN collect([t.id, t.name, t.namespace, coalesce(t.obsolete, false),
                  coalesce(t.alt_ids, []), coalesce(t.replaced_by, [])]) AS terms
}
CALL () {
  MATCH (t:AligNet {alignet: 0}) WHERE t.id IS NOT NULL AND $stamp IS NOT NULL
  MATCH (t)-[r:IS_A|PART_OF {alignet: $stamp}]->(parent)
  RETURN collect([t.id, parent.id, type(r)]) AS links
}
RETURN terms, links

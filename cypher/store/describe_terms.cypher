// Name terms as a file of annotations does, where no ontology defines them.
// $ids, $names, $namespaces: one entry for each; a null changes nothing
UNWIND range(0, size($ids) - 1) AS i
MATCH (t:AligNet {alignet: 0, id: $ids[i]}) WHERE t.ontology IS NULL
SET t.name = coalesce($names[i], t.name), t.namespace = coalesce($namespaces[i], t.namespace)

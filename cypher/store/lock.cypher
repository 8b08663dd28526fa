// Take the writers' lock. The transaction is never committed: until it ends, or its client dies,
// the constraint on `key` makes every other MERGE of this node wait.
MERGE (:AligNet {key: 'lock'})

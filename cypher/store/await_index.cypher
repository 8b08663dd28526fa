// Wait until an index is ready.
// $name: the index
CALL db.awaitIndex($name, 600)

// Lock a draft's marker for this transaction. No row if another writer has begun to clear it.
// $key: the marker's key
MATCH (m:AligNet {key: $key})
SET m.open = m.open
WITH m WHERE m.open
RETURN m.key AS key

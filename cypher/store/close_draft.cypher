// Let a write in flight end, and refuse all later ones.
// $key: the marker's key
MATCH (m:AligNet {key: $key})
SET m.open = false

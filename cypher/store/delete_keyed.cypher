// Delete the nodes of datasets, or markers.
// $keys: their keys
UNWIND $keys AS key
MATCH (n:AligNet {key: key})
DETACH DELETE n

// Twice the number of interactions, unless users attached INTERACTS_WITH of their own.
// $network: the `alignet` stamp of a Network node
MATCH (u:AligNet {alignet: $network}) WHERE u.position >= 0
RETURN sum(COUNT { (u)-[:INTERACTS_WITH]-() }) AS total

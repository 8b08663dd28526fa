// Set the sequences of a run of proteins.
// $source: the network's stamp
// $offset: the position of the first
// $sequences: one for each; a null removes it
MATCH (p:AligNet {alignet: $source}) WHERE $offset <= p.position < $offset + size($sequences)
SET p.sequence = $sequences[p.position - $offset]

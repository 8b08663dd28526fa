// Give a network's nodes their public label.
// $stamp: the network's stamp
MATCH (p:AligNet {alignet: $stamp}) WHERE p.position >= 0
SET p:Protein

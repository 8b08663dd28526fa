// Give complexes their public label.
// $stamp: their stamp
MATCH (c:AligNet {alignet: $stamp}) WHERE c.position >= 0
SET c:Complex

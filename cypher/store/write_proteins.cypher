// Create proteins. They get the label Protein when their network is published.
// $stamp: the network's stamp
// $network: its name
// $offset: the position of the first of them in id order
// $ids, $names, $aliases: one entry for each
UNWIND range(0, size($ids) - 1) AS i
CREATE (:AligNet {alignet: $stamp, position: $offset + i, network: $network,
                  id: $ids[i], name: $names[i], aliases: $aliases[i]})

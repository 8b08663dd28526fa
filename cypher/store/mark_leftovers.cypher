// Record stamps whose data no dataset owns: not yet (open), or not any more.
// $markers: the properties of each marker
UNWIND $markers AS marker
CREATE (m:AligNet:AligNetLeftover) SET m = marker

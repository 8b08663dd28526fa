// Create the GO terms that are not there yet. All networks share them, under the stamp 0.
// $ids: their ids
UNWIND $ids AS id
MERGE (t:AligNet {alignet: 0, id: id})
ON CREATE SET t:GOTerm

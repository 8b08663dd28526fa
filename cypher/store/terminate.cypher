// End transactions.
// $ids: their ids
TERMINATE TRANSACTIONS $ids

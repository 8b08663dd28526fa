// How many transactions of one client wait for a lock that another has.
// $client: the client's token
SHOW TRANSACTIONS YIELD metaData, status
WHERE metaData.alignet = $client AND status STARTS WITH 'Blocked'
RETURN count(*) AS blocked

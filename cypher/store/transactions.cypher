// The running transactions of one client.
// $client: the client's token
SHOW TRANSACTIONS YIELD transactionId, metaData
WHERE metaData.alignet = $client
RETURN collect(transactionId) AS ids

"""Steps 2 to 5 of AligNet, on arrays. Nothing here reads or writes anything."""

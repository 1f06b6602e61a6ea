// Reads the run's data and builds the page from it.

showSummary(JSON.parse(byId('data').textContent));

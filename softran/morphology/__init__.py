"""Norwegian word tools: roots, compounds, lemmas, the word list and alphabetical order."""

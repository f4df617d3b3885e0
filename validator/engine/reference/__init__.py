"""What `consistent` checks compare with: the counts of a corpus, and the file that stores them."""

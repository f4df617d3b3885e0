"""What compiled rules call while they run. Quick to import."""

"""`review`: likely annotation errors, the strongest first, without those that someone has looked at."""

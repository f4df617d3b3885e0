"""The functions and classes that compiled rules use while they run. They must stay quick to import."""

"""From a file as someone saved it to columns of numbers. Every reader of tables goes through here."""

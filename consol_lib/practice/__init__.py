"""Problems with a student's own numbers, and checks that recognise the usual slips."""

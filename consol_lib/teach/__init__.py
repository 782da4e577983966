"""For instructors: problem sheets, marking, nbgrader assignments and the website."""

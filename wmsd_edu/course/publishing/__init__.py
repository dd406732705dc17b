"""The course as files: a web site, slides, handouts, notebooks, worksheets and Moodle banks."""

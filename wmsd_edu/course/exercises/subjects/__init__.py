"""The kinds of exercise, one file for each subject of the course. A kind's docstring is its title.

A seed must give the same exercise in every release. So never change what a kind throws, or in which order, or the
mistakes that it passes to `ask`. Its words may change, and `recognise` may add mistakes.
"""

"""What crosses between the two processes: each job and its answer, as a typed record.

The plugin imports these modules too, so they load nothing beyond NumPy.
"""

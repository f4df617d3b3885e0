# No rule of the set `file` silences another by name. The engine hides findings in two ways:
# - A file that cannot be read gets one finding and no other. It never passes, whatever that finding's severity.
# - A line with bytes that did not decode gets file/encoding alone, since its text is not what was written.
[]

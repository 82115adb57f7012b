"""The engine as a child process: a file for each job of `records`, which it turns into that job's answer."""

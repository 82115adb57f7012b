"""The engine as a child process: a job comes in as JSON and arrays, and its result goes out the same way."""

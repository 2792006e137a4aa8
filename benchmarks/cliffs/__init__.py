"""The hunt for jobs on which regexkit is slower than `re`, or holds much memory."""

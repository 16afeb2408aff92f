package talweg.app;

/** Something to tell the user without stopping them. */
record Notice(String text, boolean isFailure) {}

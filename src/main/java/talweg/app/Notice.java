package talweg.app;

/** Something to tell the user without stopping them. An urgent one stays in sight until it is closed. */
record Notice(String text, boolean isUrgent) {}

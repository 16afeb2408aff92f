package talweg.search;

import java.util.Map;

/** A method's answer to a job, and what it cost. */
public record Result(Job job, Answer answer, Map<String, Long> counts, double seconds) {}

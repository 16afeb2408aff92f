package talweg.search;

/** Lets tests run one part of a method by itself. */
public final class Searches {
    private Searches() {}

    public static Search of(Job job) {
        return new Search(job, null);
    }
}

package talweg.search;

import java.util.List;

/**
 * A method's page in the window and in reports.
 *
 * @param source the paper, by author and title
 * @param stages its steps in words; each {@link Reason} names the one that it belongs to
 * @param proves what its answer does and does not prove
 */
public record Guide(String source, String idea, List<String> stages, String proves) {
    /** Stands for the last stage of any method. */
    public static final int LAST_STAGE = Integer.MAX_VALUE;

    /** The index of a reason's stage; −1 for none. */
    public int indexOf(int stage) {
        return Math.min(stage, stages.size()) - 1;
    }
}

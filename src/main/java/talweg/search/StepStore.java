package talweg.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import talweg.interval.Box;

/**
 * An append-only list of steps. Decided boxes, which come by the million, are packed into a few large arrays, where
 * they take little room and give the garbage collector no work.
 *
 * <p>One thread adds. Others may read the steps that it has published to them, as {@link Trace} does by its size.
 */
final class StepStore {
    private static final int CHUNK = 4096;

    private static final class Chunk {
        /** The step itself or, for a packed box, its reason. */
        final Object[] heads = new Object[CHUNK];

        /** Step k has the numbers from starts[k] to starts[k + 1]: a dimension, two boxes, and its explanation's. */
        final int[] starts = new int[CHUNK + 1];

        final long[] evaluations = new long[CHUNK];

        volatile double[] numbers = new double[0];
    }

    private volatile Chunk[] chunks = new Chunk[0];
    private int count;

    void add(Step step, long evaluations) {
        int k = count % CHUNK;
        if (k == 0) {
            Chunk[] more = Arrays.copyOf(chunks, chunks.length + 1);
            more[more.length - 1] = new Chunk();
            chunks = more;
        }
        Chunk chunk = chunks[count++ / CHUNK];
        chunk.evaluations[k] = evaluations;
        if (step instanceof Step.BoxDecided decided) {
            chunk.heads[k] = decided.why().reason();
            chunk.starts[k + 1] = pack(decided, chunk, k);
        } else {
            chunk.heads[k] = step;
            chunk.starts[k + 1] = chunk.starts[k];
        }
    }

    /** The reason, if the step is a decided box. It unpacks nothing. */
    @Nullable
    Reason reasonForBox(int index) {
        return chunks[index / CHUNK].heads[index % CHUNK] instanceof Reason reason ? reason : null;
    }

    void aim(PackedBox view, int index) {
        Chunk chunk = chunks[index / CHUNK];
        view.moveTo(chunk.numbers, chunk.starts[index % CHUNK]);
    }

    long evaluations(int index) {
        return chunks[index / CHUNK].evaluations[index % CHUNK];
    }

    Step get(int index) {
        Chunk chunk = chunks[index / CHUNK];
        int k = index % CHUNK;
        if (!(chunk.heads[k] instanceof Reason reason)) {
            return (Step) chunk.heads[k];
        }
        double[] numbers = chunk.numbers;
        int at = chunk.starts[k];
        int dimension = (int) numbers[at++];
        return new Step.BoxDecided(
                Box.copyFrom(numbers, at, dimension),
                Box.copyFrom(numbers, at + 2 * dimension, dimension),
                reason.with(Arrays.copyOfRange(numbers, at + 4 * dimension, chunk.starts[k + 1])));
    }

    private static int pack(Step.BoxDecided step, Chunk chunk, int k) {
        double[] reasons = step.why().numbers;
        int at = chunk.starts[k];
        int length = 1 + 4 * step.box().dimension() + reasons.length;
        double[] numbers = chunk.numbers;
        if (at + length > numbers.length) {
            numbers = Arrays.copyOf(numbers, at + length * (CHUNK - k));
            chunk.numbers = numbers;
        }
        numbers[at] = step.box().dimension();
        int end = step.within().copyTo(numbers, step.box().copyTo(numbers, at + 1));
        System.arraycopy(reasons, 0, numbers, end, reasons.length);
        return at + length;
    }
}

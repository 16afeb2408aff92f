package talweg.interval;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** An immutable square matrix of intervals. */
public final class IntervalMatrix {
    /** Gives the entry in a row and column. */
    public interface Entries {
        Interval at(int row, int column);
    }

    private final int size;
    private final Interval[] entries;

    public IntervalMatrix(int size, Entries source) {
        this.size = size;
        this.entries = new Interval[size * size];
        Arrays.setAll(entries, k -> source.at(k / size, k % size));
    }

    public Interval at(int row, int column) {
        return entries[row * size + column];
    }

    /** A matrix of points near the inverse of the midpoint matrix, unless that is singular or unbounded. */
    public Optional<IntervalMatrix> approximateInverse() {
        var matrix = new DMatrixRMaj(size, size);
        Arrays.setAll(matrix.data, k -> entries[k].mid());
        if (MatrixFeatures_DDRM.hasUncountable(matrix)
                || !CommonOps_DDRM.invert(matrix)
                || MatrixFeatures_DDRM.hasUncountable(matrix)) {
            return Optional.empty();
        }
        return Optional.of(new IntervalMatrix(size, (i, j) -> Interval.of(matrix.get(i, j))));
    }

    /** I − this · other. */
    public IntervalMatrix identityMinusProduct(IntervalMatrix other) {
        return new IntervalMatrix(size, (i, j) -> {
            Interval entry = Interval.of(i == j ? 1 : 0);
            for (int k = 0; k < size; k++) {
                entry = entry.minus(at(i, k).times(other.at(k, j)));
            }
            return entry;
        });
    }

    public Box times(Box vector) {
        return Box.of(size, i -> {
            Interval sum = Interval.ZERO;
            for (int j = 0; j < size; j++) {
                sum = sum.plus(at(i, j).times(vector.side(j)));
            }
            return sum;
        });
    }
}

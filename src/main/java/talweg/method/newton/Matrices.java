package talweg.method.newton;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/** The linear algebra that this method needs beyond EJML's own. */
final class Matrices {
    /** Singular values below this share of the scale are rounding. */
    private static final double NOISE = 1e-14;

    /** The Moore–Penrose inverse, and an orthonormal basis of the null space, as columns. */
    record Inversion(SimpleMatrix inverse, int rank, SimpleMatrix nullSpace) {}

    interface Entries {
        double at(int row, int column);
    }

    private Matrices() {}

    static SimpleMatrix of(int rows, int columns, Entries entries) {
        var matrix = new SimpleMatrix(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, entries.at(i, j));
            }
        }
        return matrix;
    }

    /** The scale is given, since a projected Jacobian may be nothing but rounding. */
    static Inversion invert(SimpleMatrix matrix, double scale) {
        int columns = matrix.getNumCols();
        double size = matrix.elementMaxAbs();
        if (size == 0) {
            return new Inversion(matrix.transpose(), 0, SimpleMatrix.identity(columns));
        }
        SimpleSVD<SimpleMatrix> svd = matrix.divide(size).svd();
        double[] singular = DoubleStream.of(svd.getSingularValues())
                .limit(Math.min(columns, matrix.getNumRows()))
                .map(value -> value * size)
                .toArray();
        int rank = (int)
                DoubleStream.of(singular).filter(value -> value > NOISE * scale).count();
        SimpleMatrix inverted = of(columns, matrix.getNumRows(), (i, j) -> i == j && i < rank ? 1 / singular[i] : 0);
        return new Inversion(
                svd.getV().mult(inverted).mult(svd.getU().transpose()),
                rank,
                of(columns, columns - rank, (i, j) -> svd.getV().get(i, rank + j)));
    }

    /** Entries that are only rounding beside the others become 0. */
    static List<List<Double>> rows(SimpleMatrix matrix, double scale) {
        return Stream.of(matrix.toArray2())
                .map(row -> DoubleStream.of(row)
                        .map(entry -> Math.abs(entry) < NOISE * scale ? 0 : entry)
                        .boxed()
                        .toList())
                .toList();
    }
}

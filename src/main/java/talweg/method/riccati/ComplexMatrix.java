package talweg.method.riccati;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * A complex matrix as a real one of twice the size, with the block [[a, −b], [b, a]] for a + bi. Sums, products and
 * inverses carry over, and so does the singular value decomposition, which EJML has only for real matrices.
 */
record ComplexMatrix(SimpleMatrix blocks) {
    static ComplexMatrix of(SimpleMatrix real) {
        return new ComplexMatrix(real.kron(SimpleMatrix.identity(2)));
    }

    static ComplexMatrix of(SimpleMatrix real, SimpleMatrix imaginary) {
        return new ComplexMatrix(of(real).blocks.plus(imaginary.kron(new SimpleMatrix(new double[][] {{0, -1}, {1, 0}
        }))));
    }

    /** The number times the identity. */
    static ComplexMatrix scalar(int size, double re, double im) {
        return of(
                SimpleMatrix.identity(size).scale(re),
                SimpleMatrix.identity(size).scale(im));
    }

    /** The one column whose real and imaginary parts alternate in a vector. */
    static ComplexMatrix column(SimpleMatrix parts) {
        return of(everyOther(parts, 0), everyOther(parts, 1));
    }

    int rows() {
        return blocks.getNumRows() / 2;
    }

    int columns() {
        return blocks.getNumCols() / 2;
    }

    SimpleMatrix real() {
        return everyOther(blocks, 0);
    }

    SimpleMatrix imaginary() {
        return everyOther(blocks, 1);
    }

    ComplexMatrix plus(ComplexMatrix other) {
        return new ComplexMatrix(blocks.plus(other.blocks));
    }

    ComplexMatrix minus(ComplexMatrix other) {
        return new ComplexMatrix(blocks.minus(other.blocks));
    }

    ComplexMatrix times(ComplexMatrix other) {
        return new ComplexMatrix(blocks.mult(other.blocks));
    }

    ComplexMatrix scaled(double factor) {
        return new ComplexMatrix(blocks.scale(factor));
    }

    ComplexMatrix conjugate() {
        return of(real(), imaginary().negative());
    }

    /** The conjugate transpose. */
    ComplexMatrix adjoint() {
        return new ComplexMatrix(blocks.transpose());
    }

    ComplexMatrix kronecker(ComplexMatrix other) {
        return of(
                real().kron(other.real()).minus(imaginary().kron(other.imaginary())),
                real().kron(other.imaginary()).plus(imaginary().kron(other.real())));
    }

    ComplexMatrix beside(ComplexMatrix other) {
        return new ComplexMatrix(blocks.concatColumns(other.blocks));
    }

    /** The square block of a size at a row and a column of such blocks. */
    ComplexMatrix block(int size, int row, int column) {
        return new ComplexMatrix(
                blocks.extractMatrix(2 * size * row, 2 * size * (row + 1), 2 * size * column, 2 * size * (column + 1)));
    }

    /** Empty if a singular value is at most the threshold. */
    Optional<ComplexMatrix> inverse(double threshold) {
        return leastSingularValue() > threshold ? Optional.of(new ComplexMatrix(blocks.invert())) : Optional.empty();
    }

    double leastSingularValue() {
        return DoubleStream.of(SingularOps_DDRM.singularValues(blocks.getDDRM()))
                .min()
                .orElse(0);
    }

    /** The largest real or imaginary part. */
    double size() {
        return blocks.hasUncountable() ? Double.POSITIVE_INFINITY : blocks.elementMaxAbs();
    }

    private static SimpleMatrix everyOther(SimpleMatrix all, int firstRow) {
        var part = new SimpleMatrix(all.getNumRows() / 2, (all.getNumCols() + 1) / 2);
        for (int i = 0; i < part.getNumRows(); i++) {
            for (int j = 0; j < part.getNumCols(); j++) {
                part.set(i, j, all.get(2 * i + firstRow, 2 * j));
            }
        }
        return part;
    }
}

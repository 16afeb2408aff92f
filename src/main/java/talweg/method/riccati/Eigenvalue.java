package talweg.method.riccati;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/** An eigenvalue of R, and how often it is a root of the characteristic polynomial. */
record Eigenvalue(double re, double im, int multiplicity) {
    private static final double NOISE = 1e-12;

    /**
     * Rounding scatters an eigenvalue of multiplicity m by about the m-th root of the precision, but leaves the mean of
     * the cluster and its power sums accurate. Those tell a cluster from eigenvalues that are merely close.
     */
    static List<Eigenvalue> allOf(SimpleMatrix r) {
        double scale = Math.max(r.normF(), Double.MIN_NORMAL);
        List<Complex_F64> left = new ArrayList<>(roots(r.divide(scale)));
        List<Eigenvalue> all = new ArrayList<>();
        while (!left.isEmpty()) {
            Complex_F64 seed = left.get(0);
            left.sort(Comparator.comparingDouble(other -> other.minus(seed).getMagnitude()));
            int size = left.size();
            while (size > 1 && !isCluster(left.subList(0, size), r.divide(scale))) {
                size--;
            }
            Complex_F64 mean = mean(left.subList(0, size));
            all.add(new Eigenvalue(cleaned(mean.real) * scale, cleaned(mean.imaginary) * scale, size));
            left.subList(0, size).clear();
        }
        all.sort(Comparator.comparingDouble(Eigenvalue::re).thenComparingDouble(Eigenvalue::im));
        return all;
    }

    boolean isConjugateOf(Eigenvalue other) {
        return im * other.im < 0 && Math.hypot(re - other.re, im + other.im) <= 1e-10 * Math.hypot(re, im);
    }

    /** R − λI. */
    ComplexMatrix shift(SimpleMatrix r) {
        return ComplexMatrix.of(r).minus(ComplexMatrix.scalar(r.getNumRows(), re, im));
    }

    /** The QR iteration can cycle on a matrix with much symmetry; a reflection of the space breaks that. */
    private static List<Complex_F64> roots(SimpleMatrix r) {
        int size = r.getNumRows();
        var random = new Random(1);
        SimpleMatrix similar = r;
        for (int attempt = 0; attempt < 20; attempt++) {
            EigenDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.eig(size, false, false);
            if (decomposition.decompose(similar.getDDRM().copy())) {
                return IntStream.range(0, size)
                        .mapToObj(decomposition::getEigenvalue)
                        .toList();
            }
            SimpleMatrix normal = SimpleMatrix.random_DDRM(size, 1, -1, 1, random);
            SimpleMatrix mirror = SimpleMatrix.identity(size)
                    .minus(normal.mult(normal.transpose()).scale(2 / normal.dot(normal)));
            similar = mirror.mult(r).mult(mirror);
        }
        throw new IllegalStateException("The eigenvalues of R did not converge");
    }

    private static boolean isCluster(List<Complex_F64> members, SimpleMatrix r) {
        Complex_F64 mean = mean(members);
        List<Complex_F64> offsets =
                members.stream().map(member -> member.minus(mean)).toList();
        List<Complex_F64> powers = new ArrayList<>(offsets);
        for (int order = 2; order <= members.size(); order++) {
            for (int k = 0; k < powers.size(); k++) {
                powers.set(k, powers.get(k).times(offsets.get(k)));
            }
            if (mean(powers).getMagnitude() > NOISE) {
                return false;
            }
        }
        return new Eigenvalue(mean.real, mean.imaginary, 1).shift(r).leastSingularValue() <= NOISE / 10;
    }

    private static Complex_F64 mean(List<Complex_F64> values) {
        return values.stream().reduce(Complex_F64::plus).orElseThrow().divide(new Complex_F64(values.size(), 0));
    }

    private static double cleaned(double part) {
        return Math.abs(part) < NOISE / 100 ? 0 : part;
    }
}

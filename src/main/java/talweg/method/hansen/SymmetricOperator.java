package talweg.method.hansen;

import java.util.Optional;
import java.util.stream.IntStream;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Linearization;

/**
 * Formulas (7.6) to (7.9). Hansen's operator is Krawczyk's with each side put to use as soon as it is known; the
 * symmetric operator then sweeps back. So S ⊆ H ⊆ K, and each holds every root in z.
 *
 * @param hansenWithin the paper's H′ = H ∩ z
 * @param within the paper's S′ = S ∩ H′
 */
record SymmetricOperator(Box z, Box hansen, Box hansenWithin, Box symmetric, Box within) {

    /** Empty if H′ or S′ is, and z therefore holds no root. */
    static Optional<SymmetricOperator> of(Linearization system) {
        Box z = system.box();
        int t = z.dimension();
        Interval[] hansen = new Interval[t];
        Interval[] symmetric = new Interval[t];
        return sweep(system, z, IntStream.range(0, t).toArray(), hansen)
                .flatMap(forward -> sweep(
                                system,
                                forward,
                                IntStream.range(0, t).map(k -> t - 1 - k).toArray(),
                                symmetric)
                        .map(back -> new SymmetricOperator(z, Box.of(hansen), forward, Box.of(symmetric), back)));
    }

    /** Theorem 7.1(iii). */
    boolean provesExistence() {
        return z.contains(symmetric);
    }

    /** Theorem 7.1(iv). */
    boolean provesUniqueness() {
        return provesExistence()
                && IntStream.range(0, z.dimension())
                        .allMatch(i ->
                                symmetric.side(i).width() < hansenWithin.side(i).width());
    }

    private static Optional<Box> sweep(Linearization system, Box start, int[] order, Interval[] images) {
        Box box = start;
        for (int i : order) {
            images[i] = system.image(i, box);
            Interval side = images[i].intersect(box.side(i));
            if (side.isEmpty()) {
                return Optional.empty();
            }
            box = box.with(i, side.lo(), side.hi());
        }
        return Optional.of(box);
    }
}

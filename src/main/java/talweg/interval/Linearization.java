package talweg.interval;

import java.util.Optional;

/**
 * A square system F(x) = 0 over a box X with centre c, multiplied through by a matrix A near the inverse of its
 * Jacobian. The interval Newton operators work on this form.
 *
 * @param step A F(c), the Newton step backwards
 * @param remainder I − A F′(X), which is small where F is nearly linear
 */
public record Linearization(Box box, Box step, IntervalMatrix remainder) {

    /** Empty if the middle of the Jacobian has no inverse. */
    public static Optional<Linearization> of(Box box, Box valueAtCentre, IntervalMatrix jacobian) {
        return jacobian.approximateInverse()
                .map(inverse ->
                        new Linearization(box, inverse.times(valueAtCentre), inverse.identityMinusProduct(jacobian)));
    }

    /**
     * K = c − A F(c) + (I − A F′(X))(X − c). It holds every root in X; and if X surrounds it, X holds exactly one.
     */
    public Box krawczyk() {
        Box spread = remainder.times(Box.of(box.dimension(), i -> box.side(i).minus(centre(i))));
        return Box.of(box.dimension(), i -> centre(i).minus(step.side(i)).plus(spread.side(i)));
    }

    private Interval centre(int i) {
        return Interval.of(box.mid(i));
    }
}

package talweg.method.hansen;

import java.util.ArrayList;
import java.util.List;
import talweg.interval.Box;
import talweg.interval.Interval;

/**
 * Hansen's quadratic method. With all variables but one ranging over the box, Taylor's formula is a quadratic
 * A + Bt + Ct² in that one's offset t. Only where this can be at most f̄ can a minimizer lie.
 */
final class QuadraticMethod {
    private static final Interval HALF = Interval.of(0.5);

    /** The points t where a + bt + ct² is certainly positive are cut away. */
    private record Parabola(double a, double b, double c) {
        /** Holds the points of [0, reach] where the parabola is not positive. */
        Interval notPositive(double reach) {
            if (!Double.isFinite(a + b + c + reach)) {
                return new Interval(0, reach);
            }
            if (isPositiveOn(0, reach)) {
                return Interval.EMPTY;
            }
            double from = 0;
            double to = reach;
            // Rounded roots only suggest the cuts, each of which is then checked.
            double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
            for (double root : new double[] {q / c, a / q}) {
                if (root > 0 && root < reach) {
                    from = isPositiveOn(0, root * (1 - 1e-9)) ? Math.max(from, root * (1 - 1e-9)) : from;
                    to = root * (1 + 1e-9) < to && isPositiveOn(root * (1 + 1e-9), reach) ? root * (1 + 1e-9) : to;
                }
            }
            return from <= to ? new Interval(from, to) : Interval.EMPTY;
        }

        /** Positive at both ends, and with no dip to zero between them. */
        private boolean isPositiveOn(double from, double to) {
            Interval twoC = Interval.of(c).times(Interval.of(2));
            boolean noDip = c <= 0
                    || twoC.times(Interval.of(from)).plus(Interval.of(b)).lo() >= 0
                    || twoC.times(Interval.of(to)).plus(Interval.of(b)).hi() <= 0
                    || Interval.of(b).squared().hi()
                            < twoC.times(Interval.of(a)).times(Interval.of(2)).lo();
            return noDip && at(from).lo() > 0 && at(to).lo() > 0;
        }

        private Interval at(double t) {
            return Interval.of(c)
                    .times(Interval.of(t))
                    .plus(Interval.of(b))
                    .times(Interval.of(t))
                    .plus(Interval.of(a));
        }
    }

    private QuadraticMethod() {}

    /** What is left of the box: nothing, one box, or two on either side of a wide gap. */
    static List<Box> apply(Taylor taylor, int[] free, double upperBound) {
        Box box = taylor.box();
        for (int k = 0; k < free.length && Double.isFinite(upperBound); k++) {
            int i = free[k];
            List<Interval> pieces = along(i, taylor, box, upperBound);
            if (pieces.isEmpty()) {
                return List.of();
            }
            Interval first = pieces.get(0);
            Interval last = pieces.get(pieces.size() - 1);
            if (last.lo() - first.hi() > box.width(i) / 4) {
                return List.of(box.with(i, first.lo(), first.hi()), box.with(i, last.lo(), last.hi()));
            }
            box = box.with(i, first.hull(last).lo(), first.hull(last).hi());
        }
        return List.of(box);
    }

    private static List<Interval> along(int k, Taylor taylor, Box box, double upperBound) {
        Interval a = taylor.value().minus(Interval.of(upperBound));
        Interval b = taylor.gradient().side(k);
        for (int i = 0; i < box.dimension(); i++) {
            if (i == k) {
                continue;
            }
            Interval y = taylor.offset(box, i);
            Interval slope = taylor.gradient().side(i);
            for (int j = 0; j < i; j++) {
                slope = j == k ? slope : slope.plus(taylor.hessian().at(i, j).times(taylor.offset(box, j)));
            }
            a = a.plus(slope.times(y))
                    .plus(HALF.times(taylor.hessian().at(i, i)).times(y.squared()));
            b = b.plus(taylor.hessian().at(k, i).times(y));
        }
        double c = HALF.times(taylor.hessian().at(k, k)).lo();
        Interval t = taylor.offset(taylor.box(), k);
        Interval centre = Interval.of(taylor.box().mid(k));
        List<Interval> pieces = new ArrayList<>(List.of(
                centre.minus(new Parabola(a.lo(), -b.hi(), c).notPositive(-t.lo()))
                        .intersect(box.side(k)),
                centre.plus(new Parabola(a.lo(), b.lo(), c).notPositive(t.hi())).intersect(box.side(k))));
        pieces.removeIf(Interval::isEmpty);
        return pieces;
    }
}

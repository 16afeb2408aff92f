package talweg.figure;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import talweg.formula.Decimals;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;

/**
 * The plane that a figure shows: two variables vary, and the others stay at a point. A graph has one variable only, and
 * {@code up} is then {@link #VALUE}.
 */
record Section(int across, int up, Box through) {
    static final int VALUE = -1;

    /** Sections that differ only in the two varying coordinates of their point are equal. */
    static Section of(int across, int up, double[] point) {
        double[] fixed = point.clone();
        fixed[across] = 0;
        if (up != VALUE) {
            fixed[up] = 0;
        }
        return new Section(across, up, Box.point(fixed));
    }

    boolean isGraph() {
        return up == VALUE;
    }

    boolean cuts(Box box) {
        for (int i = 0; i < through.dimension(); i++) {
            if (i != across && i != up && (through.lo(i) < box.lo(i) || through.lo(i) > box.hi(i))) {
                return false;
            }
        }
        return true;
    }

    /** The shadow of a box on the plane. On a graph it spans all values. */
    Box project(Box box) {
        return Box.of(box.side(across), isGraph() ? Interval.ENTIRE : box.side(up));
    }

    /** "z = 1, w = 2"; empty if there are no other variables. */
    String describe(Problem problem) {
        int others = problem.dimension() - 2;
        return IntStream.range(0, problem.dimension())
                .filter(i -> i != across && i != up)
                .limit(4)
                .mapToObj(i -> problem.variables().get(i).name() + " = " + Decimals.rounded(through.lo(i), 4))
                .collect(Collectors.joining(", ", "", others > 4 ? ", …" : ""));
    }
}

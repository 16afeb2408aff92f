package talweg.method.hansen;

import java.util.Comparator;
import java.util.List;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.interval.Linearization;

/**
 * Formulas (6.1) and (6.2): one Gauss–Seidel sweep of the interval Newton method.
 *
 * @param pieces hold every root of the box: none, one, or two on either side of a gap
 * @param provesUnique whether the box is proved to hold exactly one root
 */
record NewtonStep(List<Box> pieces, boolean provesUnique) {

    static NewtonStep of(Linearization system) {
        Box box = system.box();
        boolean inside = true;
        int gapSide = -1;
        Interval gap = Interval.EMPTY;
        for (int k = 0; k < box.dimension(); k++) {
            Interval rest = system.step().side(k);
            for (int j = 0; j < box.dimension(); j++) {
                rest = j == k
                        ? rest
                        : rest.plus(system.slopes().at(k, j).times(box.side(j).minus(system.centre(j))));
            }
            Interval centre = system.centre(k);
            Interval side = box.side(k);
            List<Interval> images = rest.dividedInParts(system.slopes().at(k, k)).stream()
                    .map(centre::minus)
                    .toList();
            inside &= images.size() == 1
                    && side.lo() < images.get(0).lo()
                    && images.get(0).hi() < side.hi();
            List<Interval> kept = images.stream()
                    .map(side::intersect)
                    .filter(part -> !part.isEmpty())
                    .sorted(Comparator.comparingDouble(Interval::lo))
                    .toList();
            if (kept.isEmpty()) {
                return new NewtonStep(List.of(), false);
            }
            // Using every gap could make 2ⁿ boxes, so only the widest is used.
            if (kept.size() == 2 && kept.get(1).lo() - kept.get(0).hi() > gap.width()) {
                gapSide = k;
                gap = new Interval(kept.get(0).hi(), kept.get(1).lo());
            }
            Interval hull = kept.get(0).hull(kept.get(kept.size() - 1));
            box = box.with(k, hull.lo(), hull.hi());
        }
        return gapSide < 0
                ? new NewtonStep(List.of(box), inside)
                : new NewtonStep(
                        List.of(
                                box.with(gapSide, box.lo(gapSide), gap.lo()),
                                box.with(gapSide, gap.hi(), box.hi(gapSide))),
                        false);
    }
}

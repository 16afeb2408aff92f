package talweg.problem;

import talweg.interval.Interval;

/** A variable and its range. An end such as 0.1 or π is no double, so each end is known by its enclosure. */
public record Variable(String name, Interval lower, Interval upper, boolean integer) {
    /** Holds the whole range: the interval to search. */
    public Interval outer() {
        return new Interval(lower.lo(), upper.hi());
    }

    /** Lies within the range; empty if the variable is fixed at a number that is no double. */
    public Interval inner() {
        return lower.hi() <= upper.lo() ? new Interval(lower.hi(), upper.lo()) : Interval.EMPTY;
    }

    public boolean isFixed() {
        return inner().width() == 0;
    }

    /** Whether an interval may hold the lower end of the range. */
    public boolean touchesLower(Interval side) {
        return side.lo() <= lower.hi();
    }

    public boolean touchesUpper(Interval side) {
        return side.hi() >= upper.lo();
    }

    /** A tiny interval near {@code x} that certainly holds a point of the range. */
    public Interval witnessNear(double x) {
        return x < lower.hi() ? lower : x > upper.lo() ? upper : Interval.of(x);
    }

    /** The double nearest to {@code x} that lies in the range or, failing that, next to it. */
    public double clamp(double x) {
        return (inner().isEmpty() ? outer() : inner()).clamp(x);
    }
}

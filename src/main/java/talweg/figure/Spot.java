package talweg.figure;

import talweg.interval.Box;

/** A place in a figure: a point of the problem, and the level of the value axis there. */
public record Spot(Box point, double level) {}

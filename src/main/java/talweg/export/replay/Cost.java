package talweg.export.replay;

/**
 * What a recording has cost, or may cost. Time is counted in work and not by a clock, so that a run gives the same page
 * on every machine.
 *
 * @param characters of JSON, which packing shrinks to between a fifth and a half
 * @param marks of all frames together
 * @param operations an estimate of the arithmetic that drawing the problem's functions took
 */
record Cost(long characters, long marks, long operations) {
    static final Cost BUDGET = new Cost(8_000_000, 8_000_000, 1_500_000_000);

    /** Half of a budget is free from the start. The other half is handed out evenly, so that it lasts to the end. */
    boolean isWithin(Cost budget, double shareDone) {
        double share = (1 + shareDone) / 2;
        return characters <= share * budget.characters
                && marks <= share * budget.marks
                && operations <= share * budget.operations;
    }
}

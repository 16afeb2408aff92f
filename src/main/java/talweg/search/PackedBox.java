package talweg.search;

import talweg.interval.Sides;

/** A movable view of the decided boxes in a trace. It allocates nothing, so a million can be drawn in one frame. */
public final class PackedBox implements Sides {
    private double[] numbers = new double[0];
    private int at;
    private int dimension;

    /** The box that was being examined. */
    private final Sides within = new Sides() {
        @Override
        public int dimension() {
            return dimension;
        }

        @Override
        public double lo(int i) {
            return numbers[at + 2 * (dimension + i)];
        }

        @Override
        public double hi(int i) {
            return numbers[at + 2 * (dimension + i) + 1];
        }
    };

    public Sides within() {
        return within;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double lo(int i) {
        return numbers[at + 2 * i];
    }

    @Override
    public double hi(int i) {
        return numbers[at + 2 * i + 1];
    }

    /** At the offset stand the dimension and then the two boxes. */
    void moveTo(double[] store, int offset) {
        numbers = store;
        dimension = (int) store[offset];
        at = offset + 1;
    }
}

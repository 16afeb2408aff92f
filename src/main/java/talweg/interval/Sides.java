package talweg.interval;

/** The ends of a box's sides, wherever they are kept. */
public interface Sides {
    int dimension();

    double lo(int i);

    double hi(int i);
}

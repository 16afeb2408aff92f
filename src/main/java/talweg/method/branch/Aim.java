package talweg.method.branch;

import talweg.search.Settings;

/**
 * How far one search must go, and with what means.
 *
 * @param gap how far below the best cost a box's bound may lie, for the box to be finished
 * @param width how narrow the box must be too; infinite if that does not matter
 * @param bytes the room for waiting boxes
 */
record Aim(double gap, double width, int threads, double bytes) {
    static Aim of(Settings settings, double gap, double width) {
        double room =
                settings.find(Branch.MEMORY).map(megabytes -> megabytes * 1e6).orElse(2e9);
        return new Aim(
                gap,
                width,
                settings.get(Branch.THREADS).intValue(),
                Math.min(room, (double) Runtime.getRuntime().maxMemory() / 3));
    }

    boolean isolates() {
        return width < Double.POSITIVE_INFINITY;
    }

    Aim finer() {
        return new Aim(gap, width / 8, threads, bytes);
    }
}

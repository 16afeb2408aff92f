package talweg.method.zone;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import talweg.Problems;
import talweg.formula.PointEvaluator;
import talweg.formula.ZoneFunction;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;
import talweg.search.Job;

/** The cost of a zone beside a point evaluation, and boxes a second, on the paper's integral 2. The heap is tiny on purpose. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx24m", "-XX:+UseSerialGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class ZoneBenchmark {
    private static final int SAMPLES = 1024;

    private final Job job = Problems.job(Problems.example("zone-integral-2", "set kappa = 1e-8"));
    private final Problem problem = job.problem();
    private final PointEvaluator values = new PointEvaluator(problem.objective());
    private final ZoneFunction zones = new ZoneFunction(problem.objective());
    private final Box[] boxes = new Box[SAMPLES];
    private final double[][] centres = new double[SAMPLES][];
    private int next;

    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counter {
        public long boxes;

        @Setup(Level.Iteration)
        public void reset() {
            boxes = 0;
        }
    }

    public ZoneBenchmark() {
        var random = new SplittableRandom(1);
        for (int k = 0; k < SAMPLES; k++) {
            double[] centre = Problems.randomPoint(problem.box(), random);
            centres[k] = centre;
            boxes[k] = Box.of(2, i -> new Interval(centre[i] - 0.1, centre[i] + 0.1));
        }
    }

    public static void main(String[] arguments) throws RunnerException {
        new Runner(new OptionsBuilder().include(ZoneBenchmark.class.getName()).build()).run();
    }

    @Benchmark
    @BenchmarkMode(Mode.AverageTime)
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public double point() {
        return values.value(centres[next++ & (SAMPLES - 1)]);
    }

    @Benchmark
    @BenchmarkMode(Mode.AverageTime)
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public Box zone() {
        int k = next++ & (SAMPLES - 1);
        return zones.zone(boxes[k], 0.99 * zones.centreAt(centres[k]), Double.POSITIVE_INFINITY);
    }

    @Benchmark
    public void integral(Counter counter) {
        counter.boxes += job.solve().counts().get("boxes");
    }
}

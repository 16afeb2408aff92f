package talweg.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import talweg.formula.Names;
import talweg.problem.Example;
import talweg.system.FileNames;
import talweg.system.OperatingSystem;

/** The {@code talweg} command and its exit statuses. */
@Command(
        name = "talweg",
        description = "A workbench for global optimization. Without a command, it opens the window.",
        synopsisSubcommandLabel = "[COMMAND]",
        subcommands = {
            SolveCommand.class,
            PlotCommand.class,
            CompareCommand.class,
            ReportCommand.class,
            EvalCommand.class,
            BenchCommand.class,
            ConvertCommand.class,
            MethodsCommand.class,
            ExamplesCommand.class
        })
public final class Cli implements Callable<Integer> {
    /** Opens the window on a text and the file it came from, if any, and waits until it is closed. */
    public interface Window {
        /** Returns why it could not be opened, if so. */
        Optional<String> open(String text, Optional<Path> file);
    }

    static final int FINISHED = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 3;

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;
    final Runner runner;
    private final Window window;
    private volatile boolean interrupted;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A problem file to open in the window.")
    private @Nullable Path file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", description = "Show the version.")
    private boolean version;

    public Cli(InputStream in, PrintWriter out, PrintWriter err, Window window) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.window = window;
        runner = new Runner(err);
    }

    /** Runs a command, and returns its exit status. */
    public int run(String... arguments) {
        int status = asksOnlyForTheWindow(arguments) ? openWindow(arguments) : parseAndRun(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** Such arguments need no parser, which takes a tenth of the window's start to set up. No command has a dot. */
    private static boolean asksOnlyForTheWindow(String[] arguments) {
        return arguments.length == 0
                || (arguments.length == 1 && !arguments[0].startsWith("-") && arguments[0].contains("."));
    }

    private int openWindow(String[] arguments) {
        try {
            file = arguments.length == 0 ? null : pathOf(arguments[0]);
            return call();
        } catch (RuntimeException failure) {
            return failure(failure);
        }
    }

    private int parseAndRun(String[] arguments) {
        return new CommandLine(this)
                .registerConverter(Path.class, Cli::pathOf)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, all) -> misuse(fault))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure(failure))
                .execute(EvalCommand.withFormulaAsOperand(arguments));
    }

    private static Path pathOf(String name) {
        FileNames.objection(name).ifPresent(why -> {
            throw new Refusal("talweg: cannot use the name " + name + ": " + why);
        });
        return Path.of(name);
    }

    /** Makes the command that is solving print its result so far, and tells whether there is one. Any thread may call it. */
    public boolean interrupt() {
        interrupted = true;
        return runner.interrupt();
    }

    @Override
    public Integer call() {
        if (version) {
            out.println("Talweg " + version());
            return FINISHED;
        }
        Example first = Example.all().get(0);
        Optional<String> obstacle =
                window.open(file == null ? first.text() : Source.read(file).text(), Optional.ofNullable(file));
        obstacle.ifPresent(why -> {
            err.println(why);
            err.println("Figures need no window; try: talweg plot "
                    + (file == null
                            ? "--example " + first.name()
                            : OperatingSystem.current().shell().quoted(file.toString()))
                    + " -o search.png");
        });
        return obstacle.isPresent() ? FAILED : FINISHED;
    }

    /** A jar has it in its manifest, and the app in its module. */
    private static String version() {
        return Optional.ofNullable(Cli.class.getPackage().getImplementationVersion())
                .or(() -> Optional.ofNullable(Cli.class.getModule().getDescriptor())
                        .flatMap(ModuleDescriptor::rawVersion))
                .orElse("(unpackaged)");
    }

    private int misuse(ParameterException fault) {
        if (fault.getCause() instanceof Refusal refusal) {
            return failure(refusal);
        }
        CommandLine command = fault.getCommandLine();
        Optional<String> meant = file == null || command.getParent() != null
                ? Optional.empty()
                : Names.nearest(file.toString(), command.getSubcommands().keySet());
        err.println("talweg: "
                + meant.map(name -> "there is no command '" + file + "'; did you mean " + name + "?")
                        .orElse(fault.getMessage()));
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private int failure(Exception failure) {
        if (failure instanceof Refusal refusal) {
            err.println(refusal.getMessage());
            return refusal.status;
        }
        if (interrupted) {
            // Parts of Java refuse to work once it has begun to shut down.
            err.println("talweg: stopped before the output was complete.");
            return FAILED;
        }
        err.println("talweg: an internal error occurred; please report it with the lines below.");
        failure.printStackTrace(err);
        return FAILED;
    }
}

package talweg.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import talweg.export.Format;
import talweg.export.Page;
import talweg.export.Progress;
import talweg.export.illustration.Illustration;
import talweg.export.latex.Caption;

/** The options of every command that writes a figure. */
final class FigureOptions {
    /** The endings of all formats, in the form that picocli lists in the help. */
    static final class Endings implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Format.values()).map(Format::extension).iterator();
        }
    }

    /** Where a figure goes, and how. It is checked before the run, so that a long one is not wasted. */
    record Target(Output output, Format format, Page page) {}

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Mixin
    private PageOptions pageOptions = new PageOptions();

    @Option(
            names = "--no-embed",
            description =
                    "Do not put the problem's text and view into a PNG, SVG or PDF, as Talweg does to open it again.")
    private boolean noEmbed;

    @Option(names = "--caption", description = "Print a caption that says what the figure shows and what is proved.")
    private boolean caption;

    @Option(names = "--latex", description = "Print the result and the caption as LaTeX.")
    private boolean latex;

    boolean printsLatex() {
        return latex;
    }

    boolean printsCaption() {
        return caption;
    }

    /** {@code otherEndings} are those of what else the command can write. */
    Target target(Output output, String... otherEndings) {
        String endings = String.join(
                ", ",
                Stream.concat(Stream.of(Format.values()).map(Format::extension), Stream.of(otherEndings))
                        .toList());
        Format format = Format.of(output.nameOfFormat())
                .or(() -> output.isStream() ? Optional.of(Format.SVG) : Optional.empty())
                .orElseThrow(() -> new Refusal("talweg: the name after -o must end in "
                        + endings.replaceFirst(", (?=[^,]*$)", " or ") + ", unlike '" + output.file() + "'"));
        return new Target(output, format, pageOptions.page(format));
    }

    /** Writes the figure, and prints its caption if that is asked for. Returns the names of the files. */
    String write(Illustration figure, Target target, PrintWriter messages) {
        boolean sized = requireNonNull(command).commandLine().getParseResult().hasMatchedOption("--size");
        Page page = !sized && figure.hasPanels() ? withFreeHeight(target.page()) : target.page();
        List<Path> files = new ArrayList<>();
        target.output().write(to -> files.addAll(figure.write(to, target.format(), page, !noEmbed, Progress.UNHEARD)));
        if (caption) {
            figure.caption()
                    .map(latex || target.format() == Format.TEX ? Caption::latex : Caption::plain)
                    .ifPresent(messages::println);
        }
        return files.stream().map(Path::toString).collect(Collectors.joining(" and "));
    }

    /** Panels seldom have the shape of the usual page. */
    private static Page withFreeHeight(Page page) {
        return Page.ofWidth(
                page.width(), page.unit(), page.dpi(), page.fontSize(), page.title(), page.legend(), page.grey());
    }
}

package talweg.cli;

import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import talweg.export.Export;
import talweg.export.Format;
import talweg.export.Page;
import talweg.export.Progress;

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

    @Mixin
    private PageOptions pageOptions = new PageOptions();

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

    void write(Export figure, Target target) {
        target.output().write(to -> figure.write(to, target.format(), Progress.UNHEARD));
    }
}

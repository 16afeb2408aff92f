package talweg.cli;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import talweg.export.Format;
import talweg.export.Page;

/** The options for a figure's size, resolution, font size, title, legend and colours. */
final class PageOptions {
    private static final String NUMBER = "([0-9]{1,9}(?:\\.[0-9]{1,20})?)";
    private static final Pattern SIZE = Pattern.compile("(?i)" + NUMBER + "(?:[x×]" + NUMBER + ")?(px|cm|in)?");

    @Option(
            names = "--size",
            paramLabel = "W[xH]",
            description =
                    "Like 1600x1200 (the default; 800x600 for a GIF), 16x12cm or 6x4in. With only a width, like 8.5cm, the height follows.")
    private @Nullable String size;

    @Option(names = "--dpi", paramLabel = "N", description = "Pixels to the inch; 300 by default for cm and in.")
    private @Nullable Double dpi;

    @Option(
            names = "--font-size",
            paramLabel = "POINTS",
            description = "For cm and in, 9 by default, and 8 under 10 cm of width.")
    private @Nullable Double fontSize;

    @Option(names = "--no-title", description = "Leave out the title, the formula and the caption.")
    private boolean noTitle;

    @Option(names = "--no-legend", description = "Leave out the legend.")
    private boolean noLegend;

    @Option(
            names = {"--grey", "--gray"},
            description = "In greyscale, with hatching and line styles.")
    private boolean grey;

    Page page(Format format) {
        Page usual = format == Format.GIF ? Page.ANIMATION : Page.USUAL;
        String wanted = size == null ? usual.pixelsAcross() + "x" + usual.pixelsDown() : size;
        Matcher sides = SIZE.matcher(wanted);
        if (!sides.matches()) {
            throw new Refusal(
                    "talweg: --size needs a width and a height like 1600x1000 or 16x10cm, or a width like 8.5cm, not '"
                            + wanted + "'");
        }
        try {
            double width = Double.parseDouble(sides.group(1));
            Page.Unit unit = sides.group(3) == null
                    ? Page.Unit.PX
                    : Page.Unit.valueOf(sides.group(3).toUpperCase(Locale.ROOT));
            OptionalDouble resolution = dpi == null ? OptionalDouble.empty() : OptionalDouble.of(dpi);
            OptionalDouble points = fontSize == null ? OptionalDouble.empty() : OptionalDouble.of(fontSize);
            Page page = sides.group(2) == null
                    ? Page.ofWidth(width, unit, resolution, points, !noTitle, !noLegend, grey)
                    : new Page(
                            width,
                            Double.parseDouble(sides.group(2)),
                            unit,
                            resolution,
                            points,
                            !noTitle,
                            !noLegend,
                            grey);
            page.requireFit(format);
            return page;
        } catch (IllegalArgumentException outOfBounds) {
            throw new Refusal("talweg: --size " + wanted + ": " + outOfBounds.getMessage());
        }
    }
}

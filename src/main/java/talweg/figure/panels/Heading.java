package talweg.figure.panels;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.Stream;
import talweg.figure.Medium;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Typeface;
import talweg.text.Texts;

/** What stands above a panel's frame: its letter and label, and its remarks in small print. */
record Heading(String label, List<String> remarks, Medium medium) {
    private static final int LONGEST_LABEL = 80;

    private record Line(String text, Font font, Color colour) {
        double height() {
            return Typeface.leading(font);
        }
    }

    double labelWidth() {
        return Typeface.width(label);
    }

    double heightFor(double width) {
        return lines(width).stream().mapToDouble(Line::height).sum();
    }

    void draw(Graphics2D g, double left, double top, double width) {
        double y = top;
        for (Line line : lines(width)) {
            g.setPaint(line.colour());
            Typeface.write(g, line.text(), line.font(), left, y + line.height() / 2, Lettering.Align.LEFT);
            y += line.height();
        }
    }

    private List<Line> lines(double width) {
        Colours colours = Colours.of(medium);
        Font small = Typeface.least(medium.style());
        return Stream.concat(
                        wrapped(Texts.shortened(label, LONGEST_LABEL), Typeface.TEXT, colours.text(), width),
                        remarks.stream().flatMap(remark -> wrapped(remark, small, colours.quiet(), width)))
                .toList();
    }

    private static Stream<Line> wrapped(String text, Font font, Color colour, double width) {
        return brokenAtSpaces(Texts.printable(text), font, width).stream().map(line -> new Line(line, font, colour));
    }

    /** A panel is narrow, so the wide gaps between remarks close up. */
    static List<String> brokenAtSpaces(String text, Font font, double width) {
        return Typeface.wrapped(text.strip().replaceAll("\\s+", " "), font, width);
    }
}

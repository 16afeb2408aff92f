package talweg.figure.chart.page;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jfree.chart.title.TextTitle;
import talweg.figure.Medium;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Typeface;
import talweg.figure.chart.WrappedTitle;

/** The lines above a plot: its title, the problem's formulas, and captions. */
public record Heading(Optional<TextTitle> title, Statement statement, List<TextTitle> captions, Medium medium) {
    private static final float SMALL_TITLE = 14;

    interface Line {
        double height();

        void draw(Graphics2D g, double middle, double top);
    }

    private record Words(String text, Font font, Paint paint) implements Line {
        @Override
        public double height() {
            return Typeface.leading(font) + 1;
        }

        @Override
        public void draw(Graphics2D g, double middle, double top) {
            if (!text.isBlank()) {
                g.setPaint(paint);
                Typeface.write(g, text, font, middle, top + 0.46 * height(), Lettering.Align.CENTRE);
            }
        }
    }

    private record Gap(double height) implements Line {
        @Override
        public void draw(Graphics2D g, double middle, double top) {}
    }

    List<Line> lines(double width, Detail detail) {
        boolean small = detail != Detail.FULL;
        boolean terse = detail == Detail.TERSE;
        List<Line> lines = new ArrayList<>();
        title.ifPresent(words -> {
            Font font = words.getFont();
            lines.addAll(wrapped(
                    words,
                    small ? font.deriveFont(Math.min(font.getSize2D(), SMALL_TITLE)) : font,
                    width,
                    terse ? 1 : Integer.MAX_VALUE));
        });
        if (detail.hasFormulas()) {
            lines.addAll(statement.lines(width, small, medium.style()));
        }
        for (TextTitle caption : captions) {
            // Between frames, an empty caption keeps its line, so that the plot does not jump when words appear.
            if (!caption.getText().isBlank() || !medium.vectors()) {
                lines.addAll(wrapped(
                        caption,
                        small ? Typeface.least(medium.style()) : caption.getFont(),
                        width,
                        terse ? 2 : Integer.MAX_VALUE));
            }
        }
        if (!lines.isEmpty() && !medium.live()) {
            lines.add(new Gap(2));
        }
        return lines;
    }

    /** Breaks between remarks rather than within one. */
    private static List<Words> wrapped(TextTitle words, Font font, double width, int mostLines) {
        List<String> remarks = List.of(words.getText().split(WrappedTitle.SEPARATOR, -1));
        List<String> lines = Rows.filled(
                        remarks,
                        remark -> Typeface.width(remark, font),
                        Typeface.width(WrappedTitle.SEPARATOR, font),
                        width)
                .stream()
                .flatMap(row -> Typeface.wrapped(String.join(WrappedTitle.SEPARATOR, row), font, width).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        if (lines.size() > mostLines) {
            lines.subList(mostLines, lines.size()).clear();
            lines.set(mostLines - 1, withEllipsis(lines.get(mostLines - 1), font, width));
        }
        return lines.stream()
                .map(line -> new Words(line, font, words.getPaint()))
                .toList();
    }

    /** Gives up whole words for the ellipsis, since part of a number would be another number. */
    private static String withEllipsis(String line, Font font, double width) {
        String kept = line;
        while (kept.contains(" ") && Typeface.width(kept + " …", font) > width) {
            kept = kept.substring(0, kept.lastIndexOf(' '));
        }
        return Typeface.shortened(kept + " …", font, width);
    }
}

package talweg.figure.sketch;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import talweg.figure.Medium;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Formula;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.page.Rows;

/** The formulas of a sketch, in a column beside its plots or in rows below them. In a file they stay legible, and dots stand for those that find no room. */
final class SketchFormulas {
    private static final double SIZE = 17;
    private static final double MOST_OF_WIDTH = 0.55;

    /** Between two formulas, in units of their size. */
    private static final double GAP = 0.7;

    private static final double LEAST_GAP_IN_A_ROW = 5;

    private final List<Formula> formulas;
    private final Medium medium;

    SketchFormulas(List<String> latex, Medium medium) {
        formulas = latex.stream().flatMap(line -> Formula.of(line).stream()).toList();
        this.medium = medium;
    }

    /** Its part of a width that it shares with the plots. On screen that is fixed, so that they keep still. */
    double width(double shared) {
        if (medium.live()) {
            return formulas.isEmpty() ? 0 : shared / 2;
        }
        return sized(shared).stream()
                .mapToDouble(Formula::width)
                .filter(width -> width <= MOST_OF_WIDTH * shared)
                .max()
                .orElse(0);
    }

    double height(double shared) {
        return Math.min(shared, heightOf(sized(shared)));
    }

    void draw(Graphics2D g, Rectangle2D area) {
        List<Formula> shown = fitted(area);
        double top = area.getCenterY() - heightOf(shown) / 2;
        g.setPaint(Colours.of(medium).text());
        for (Formula formula : shown) {
            formula.draw(g, area.getX(), top, Lettering.Align.LEFT);
            top += formula.height() + GAP * formula.size();
        }
    }

    /** The height of the rows at a width; infinite if they cannot be had. */
    double heightOfRows(double width) {
        boolean fit = !medium.live() && sized(width).stream().allMatch(one -> one.width() <= width);
        return fit
                ? rows(width).stream().mapToDouble(SketchFormulas::heightOfRow).sum()
                : Double.POSITIVE_INFINITY;
    }

    void drawRows(Graphics2D g, Rectangle2D area) {
        g.setPaint(Colours.of(medium).text());
        double top = area.getY();
        for (List<Formula> row : rows(area.getWidth())) {
            double spare =
                    area.getWidth() - row.stream().mapToDouble(Formula::width).sum();
            double gap = Math.min(2 * SIZE, spare / Math.max(1, row.size() - 1));
            double left = area.getX() + (spare - gap * (row.size() - 1)) / 2;
            for (Formula formula : row) {
                formula.draw(
                        g,
                        left + formula.width() / 2,
                        top + (heightOfRow(row) - formula.height()) / 2,
                        Lettering.Align.CENTRE);
                left += formula.width() + gap;
            }
            top += heightOfRow(row);
        }
    }

    private List<List<Formula>> rows(double width) {
        return Rows.filled(sized(width), Formula::width, LEAST_GAP_IN_A_ROW, width);
    }

    private static double heightOfRow(List<Formula> row) {
        return row.stream()
                .mapToDouble(one -> one.height() + GAP * one.size())
                .max()
                .orElse(0);
    }

    private List<Formula> sized(double shared) {
        double size = Math.min(SIZE, shared / 34);
        return formulas.stream().map(one -> one.legibleAt(size, medium.style())).toList();
    }

    private List<Formula> fitted(Rectangle2D area) {
        List<Formula> full = formulas.stream().map(one -> one.at(SIZE)).toList();
        double fit = Math.min(1, area.getHeight() / heightOf(full));
        if (medium.live()) {
            return full.stream()
                    .map(one -> one.at(SIZE * Math.min(fit, area.getWidth() / one.width())))
                    .toList();
        }
        double size = SIZE
                * full.stream()
                        .mapToDouble(one -> area.getWidth() / one.width())
                        .reduce(fit, Math::min);
        List<Formula> all =
                full.stream().map(one -> one.legibleAt(size, medium.style())).toList();
        List<Formula> shown = new ArrayList<>(all.stream()
                .filter(one -> one.width() <= area.getWidth() + 0.01)
                .toList());
        if (shown.size() < all.size() || heightOf(shown) > area.getHeight() + 0.01) {
            Formula.of("\\vdots").ifPresent(dots -> shown.add(0, dots.legibleAt(size, medium.style())));
            // The answer comes last.
            while (shown.size() > 1 && heightOf(shown) > area.getHeight()) {
                shown.remove(1);
            }
        }
        return shown.size() == 1 && !all.contains(shown.get(0)) ? List.of() : shown;
    }

    private static double heightOf(List<Formula> column) {
        return column.isEmpty()
                ? 0
                : column.stream()
                                .mapToDouble(one -> one.height() + GAP * one.size())
                                .sum()
                        - GAP * column.get(0).size();
    }
}

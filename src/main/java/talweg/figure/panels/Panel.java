package talweg.figure.panels;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import talweg.figure.Figure;
import talweg.figure.chart.FittedPlot;

/**
 * One plot of a {@link LetteredFigure}.
 *
 * @param steps gives this panel's cursor for that of the whole figure
 * @param label gives the words after the letter, for this panel's cursor
 * @param legendName gives the name in the shared legend for one in the plot's own
 */
public record Panel(
        Figure figure, Kind kind, IntUnaryOperator steps, IntFunction<String> label, UnaryOperator<String> legendName) {
    public enum Kind {
        /** Shares an axis with a neighbouring plan that shows the same range. */
        PLAN,
        /** Its remarks qualify what it shows, so they stay when the title goes. */
        ARGUMENT,
        /** Takes a whole row, below the others. */
        FOOTER,
        OTHER
    }

    public static String letter(int index) {
        return Character.toString('a' + index);
    }

    FittedPlot plot() {
        return (FittedPlot) figure.chart().getPlot();
    }

    List<LegendItem> legend() {
        LegendItemCollection items = figure.chart().getPlot().getLegendItems();
        return IntStream.range(0, items.getItemCount()).mapToObj(items::get).toList();
    }
}

package talweg.figure.chart;

import java.awt.Color;
import java.awt.Font;
import org.jfree.chart.title.TextTitle;
import talweg.text.Texts;

/** Words above a plot, which the chart breaks into lines. */
public final class WrappedTitle extends TextTitle {
    /** Between remarks that share a line if they can. */
    public static final String SEPARATOR = "  ·  ";

    public WrappedTitle(Font font, Color colour) {
        super("", font);
        setPaint(colour);
    }

    /** On screen an empty text keeps the height of a line, so that the plot does not jump when words appear. */
    public void show(String text) {
        setText(Texts.printable(text).replace('\t', ' '));
    }
}

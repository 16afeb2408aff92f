package talweg.figure.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;

/** The outline of a formula, which remembers its source so that LaTeX can set it again. Its baseline is y = 0. */
public final class FormulaOutline extends Path2D.Double {
    private final String latex;
    private final double size;
    private final double leastScale;

    public FormulaOutline(Shape outline, String latex, double size, double leastScale) {
        super(outline);
        this.latex = latex;
        this.size = size;
        this.leastScale = leastScale;
    }

    public String latex() {
        return latex;
    }

    /** The size of its font. */
    public double size() {
        return size;
    }

    /** The size of its smallest letter, as a share of that. */
    public double leastScale() {
        return leastScale;
    }
}

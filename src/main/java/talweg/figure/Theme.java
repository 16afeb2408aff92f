package talweg.figure;

import java.awt.Color;

/** The colours of a figure's ground, frame and text. Marks keep theirs, since a halo sets them off on any ground. */
public enum Theme {
    LIGHT(0xffffff, 0x1f2328, 0x57606a, 0xb4bac2, 0xe3e6ea),
    DARK(0x0d1117, 0xe6edf3, 0xa0a9b4, 0x59626d, 0x272e37);

    private final int paper;
    private final int text;
    private final int quiet;
    private final int frame;
    private final int grid;

    Theme(int paper, int text, int quiet, int frame, int grid) {
        this.paper = paper;
        this.text = text;
        this.quiet = quiet;
        this.frame = frame;
        this.grid = grid;
    }

    Color paper() {
        return new Color(paper);
    }

    Color text() {
        return new Color(text);
    }

    Color quiet() {
        return new Color(quiet);
    }

    Color frame() {
        return new Color(frame);
    }

    Color grid() {
        return new Color(grid);
    }

    /** The colour of a curve that is drawn straight on the ground. */
    Color curve(int index) {
        Color colour = Palette.curve(index);
        return this == LIGHT
                ? colour
                : new Color(
                        85 + 2 * colour.getRed() / 3, 85 + 2 * colour.getGreen() / 3, 85 + 2 * colour.getBlue() / 3);
    }
}

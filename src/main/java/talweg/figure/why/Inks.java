package talweg.figure.why;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import talweg.figure.Theme;
import talweg.figure.chart.Colours;
import talweg.figure.chart.Palette;
import talweg.figure.grey.Greys;
import talweg.figure.scene.BoxInks;
import talweg.figure.why.Drawing.Role;
import talweg.figure.why.Drawing.Stretch;
import talweg.search.Reason;

/** The colours and strokes of a drawing's parts. Areas are opaque, and faint enough for lines to stand out on them. */
record Inks(Colours colours, BoxInks boxes) {
    Color colour(Role role) {
        if (colours.grey() && role != Role.FAINT) {
            return colours.text();
        }
        return switch (role) {
            case FUNCTION -> colours.text();
            case FAINT -> colours.quiet();
            case BOUND -> Palette.blend(colours.curve(0), colours.text(), 0.25);
            case LEVEL ->
                colours.theme() == Theme.DARK ? Palette.blend(Palette.BEST, Palette.HALO, 0.35) : Palette.BEST;
        };
    }

    Stroke stroke(Role role) {
        return switch (role) {
            case FUNCTION -> Palette.stroke(0, 2.2f);
            case BOUND -> colours.stroke(3, 2.2f);
            case FAINT -> Palette.stroke(2, 1.8f);
            case LEVEL -> Palette.stroke(1, 1.6f);
        };
    }

    /** A level is dashed whatever it stands for, but in grey the dashes must tell that too. */
    Stroke strokeOfLevel(Role role) {
        return colours.grey() && role != Role.LEVEL ? Palette.stroke(5 + kind(role), 1.6f) : stroke(Role.LEVEL);
    }

    Shape dot(Role role, double radius) {
        return colours.dot(kind(role), radius);
    }

    private static int kind(Role role) {
        return switch (role) {
            case FUNCTION -> 0;
            case FAINT -> 1;
            case BOUND -> 2;
            case LEVEL -> 3;
        };
    }

    /** The plan's colour, paler. A solution is only outlined, as it is there. */
    Palette.Ink of(Stretch stretch) {
        Reason reason = stretch.reason();
        if (reason != null && reason.fate() == Reason.Fate.SOLUTION) {
            return new Palette.Ink(colours.paper(), Palette.fill(reason.fate(), reason.shade()));
        }
        Palette.Ink ink = reason == null ? boxes.open() : boxes.of(reason);
        boolean glares = colours.theme() == Theme.DARK && (reason == null || reason.fate() == Reason.Fate.UNDECIDED);
        double paler = glares ? 0.68 : colours.theme() == Theme.DARK ? 0.3 : 0.55;
        // Without hatching, the paler black of an undecided box would pass for open.
        boolean black = colours.grey() && reason != null && reason.fate() == Reason.Fate.UNDECIDED;
        return new Palette.Ink(
                Palette.blend(ink.fill(), colours.paper(), black ? 0.8 : paler),
                ink.line(),
                black ? Greys.shade(2).hatch().finer() : ink.hatch());
    }
}

package talweg.figure.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import talweg.figure.chart.Mapping;
import talweg.figure.chart.Palette;
import talweg.figure.grey.Hatch;
import talweg.figure.scene.BoxInks;
import talweg.figure.scene.SearchScene;

/**
 * Hatches the boxes of a grey plan, one kind at a time. It reads the kinds from a hidden {@link Paving}, so its strokes
 * depend on the size of the plot and not on the number of boxes.
 */
final class BoxHatching {

    private final SearchScene scene;

    /** A hatching's place in this list gives its colour in the paving. */
    private final List<Hatch> coded = new ArrayList<>();

    private @Nullable Paving paving;

    BoxHatching(SearchScene scene) {
        this.scene = scene;
    }

    void draw(Graphics2D g, Mapping mapping, BoxInks inks) {
        List<Hatch> hatches = inks.hatches();
        if (hatches.isEmpty()) {
            return;
        }
        Paving.Setup wanted = Paving.Setup.of(scene, mapping.onImage(scene.medium.density()), scene.showsHeat());
        if (paving == null || !paving.setup.equals(wanted) || !paving.window.equals(mapping.window())) {
            paving = new Paving(
                    scene, wanted, mapping.window(), ink -> new Palette.Ink(code(ink.hatch()), code(ink.hatch())));
        }
        paving.advance(Long.MAX_VALUE);
        for (Hatch hatch : hatches) {
            int code = code(hatch).getRGB();
            hatch.fill(g, mapping.area(), paving.image(), pixel -> pixel == code);
        }
    }

    private Color code(Hatch hatch) {
        if (!coded.contains(hatch)) {
            coded.add(hatch);
        }
        return new Color(coded.indexOf(hatch));
    }
}

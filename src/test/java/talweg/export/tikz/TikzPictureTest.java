package talweg.export.tikz;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import talweg.figure.Latex;
import talweg.figure.chart.Lettering;
import talweg.figure.chart.Lettering.Align;
import talweg.figure.chart.Typeface;

class TikzPictureTest {
    private static TikzPicture picture(Consumer<Graphics2D> drawing) {
        return new TikzPicture(new Rectangle2D.Double(0, 0, 200, 100), 2, g -> {
            g.setFont(Typeface.TEXT);
            drawing.accept(g);
        });
    }

    private static String text(TikzPicture picture) {
        return picture.text(200, 100, colour -> colour, "a.png");
    }

    @Test
    void aLabelIsAnchoredWhereItIsAligned() {
        TikzPicture picture = picture(g -> {
            Lettering.text(g, "left", 10, 20, Align.LEFT);
            Lettering.text(g, "middle", 100, 40, Align.CENTRE);
            Lettering.text(g, "right", 190, 60, Align.RIGHT);
            var turned = (Graphics2D) g.create();
            turned.rotate(-Math.PI / 2, 20, 50);
            Lettering.text(turned, "turned", 20, 50, Align.CENTRE);
            Lettering.formula(
                    g,
                    Latex.outline("x^2", 12).orElseThrow(),
                    AffineTransform.getTranslateInstance(50, 80),
                    Align.LEFT);
        });
        assertThat(text(picture))
                .containsPattern("anchor=base west.* at \\(10,80\\) .*\\{left}")
                .containsPattern("anchor=base,.* at \\(100,60\\) .*\\{middle}")
                .containsPattern("anchor=base east.* at \\(190,40\\) .*\\{right}")
                .containsPattern("rotate=90] at \\(20,50\\).*\\{turned}")
                .contains("{$\\displaystyle x^2$}");
        assertThat(picture.image()).isEmpty();
    }

    @Test
    void shapesThatReachFarOutAreCutOff() {
        String text = text(picture(g -> {
            g.draw(new Line2D.Double(-1e9, -1e9, 1e9, 1e9));
            g.clip(new Rectangle2D.Double(20, -1e7, 1e8, 1e8));
            g.fill(new Rectangle2D.Double(-1e12, 50, 2e12, 1e12));
            g.drawString("far away", 1e8f, 50f);
        }));
        assertThat(text)
                .contains("(-25,125)--(125,-25)", "(-25,-25) rectangle (225,50)")
                .doesNotContain("far away");
        assertThat(Pattern.compile("[(,]-?[0-9]{4}").matcher(text).find()).isFalse();
    }

    @Test
    void aCrowdGoesIntoTheImageAndWhatIsDrawnLastStaysAbove() {
        TikzPicture picture = picture(g -> {
            g.drawString("before", 10, 15);
            g.setPaint(Color.BLUE);
            for (int k = 0; k < 50_000; k++) {
                g.fill(new Rectangle2D.Double(50 + k % 100, 20 + k / 1000.0, 1, 1));
            }
            g.draw(new Line2D.Double(60, 30, 70, 40));
        });
        assertThat(text(picture))
                .hasSizeLessThan(10_000)
                .containsSubsequence("{before}", "\\includegraphics", "(60,70)--(70,60)");
        assertThat(picture.image().orElseThrow().getRGB(50, 50)).isEqualTo(Color.BLUE.getRGB());
    }

    @Test
    void whatLiesBetweenTwoImagesStaysBetweenThemAndPanelsKeepTheirAxes() {
        var dot = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        TikzPicture picture = picture(g -> {
            g.drawImage(dot, 0, 0, 50, 50, null);
            g.setPaint(Color.RED);
            g.fillRect(0, 0, 40, 40);
            g.drawImage(dot, 0, 0, 20, 20, null);
            g.drawLine(100, 0, 100, 50);
            g.drawImage(dot, 110, 0, 50, 50, null);
        });
        assertThat(text(picture))
                .containsSubsequence("\\includegraphics", "(100,100)--(100,50)", "\\includegraphics")
                .doesNotContain("\\fill");
        BufferedImage image = picture.image().orElseThrow();
        assertThat(new int[] {image.getRGB(20, 20), image.getRGB(60, 60), image.getRGB(90, 90)})
                .containsExactly(Color.BLACK.getRGB(), Color.RED.getRGB(), Color.BLACK.getRGB());
    }

    @Test
    void labelsTooManyForTexBecomeOutlines() {
        TikzPicture picture = picture(g -> {
            for (int k = 0; k < 3000; k++) {
                g.drawString("1", k % 190, 50);
            }
        });
        assertThat(text(picture)).hasSizeLessThan(200_000);
        assertThat(picture.image()).isPresent();
    }
}

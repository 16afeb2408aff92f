package talweg.figure.chart;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;

/** The base of graphics that note what is drawn and paint nothing. It refuses the operations that no figure uses. */
public abstract class PixellessGraphics extends AbstractGraphics2D {
    protected PixellessGraphics(boolean textAsShapes) {
        super(textAsShapes);
    }

    protected PixellessGraphics(PixellessGraphics parent) {
        super(parent);
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw new UnsupportedOperationException("figures draw buffered images only");
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw new UnsupportedOperationException("figures draw buffered images only");
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw new UnsupportedOperationException("there are no pixels to copy");
    }

    @Override
    public void setXORMode(Color colour) {
        throw new UnsupportedOperationException("there are no pixels to invert");
    }

    @Override
    public void dispose() {}
}
